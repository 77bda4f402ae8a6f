schema: ../../schema.graphql
documents: src/**/*.graphql
generates:
  src/generated/graphql.ts:
    plugins: [typescript, typescript-operations, typed-document-node]
    config:
      useTypeImports: true
      enumsAsTypes: true
      skipTypename: true
      onlyOperationTypes: true
      documentMode: string
      avoidOptionals: { field: true }
      scalars:
        Decimal: string
        DateTime: string
        JSON: unknown
