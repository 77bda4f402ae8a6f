schema: api/**/*.graphql
generates:
  api/generated/types.ts:
    plugins: [typescript, typescript-resolvers]
    config:
      useTypeImports: true
      enumsAsTypes: true
      skipTypename: true
      maybeValue: T | null | undefined
      contextType: ../context.js#Context
      mapperTypeSuffix: Source
      scalars:
        Decimal: string
        DateTime: { input: Date, output: Date }
        JSON: unknown
      # What a resolver returns for each of these types, where that is not the type's own shape.
      mappers:
        Account: ../../shared/db/entities/index.js#Account
        AccountRequest: ../../shared/db/entities/index.js#AccountRequest
        ApiKey: ../../shared/db/entities/index.js#Credential
        AttentionItem: ../../shared/db/entities/index.js#AttentionItem
        CardCharge: ../../shared/db/entities/index.js#CardCharge
        Cart: ../../shared/db/entities/index.js#Cart
        CartLine: ../carts/lines.js#CartLineView
        Channel: ../../shared/db/entities/index.js#Channel
        Checkout: ../checkout/view.js#CheckoutView
        Claim: ../../shared/db/entities/index.js#Claim
        CmsPage: ../../shared/db/entities/index.js#CmsPage
        CommissionEntry: ../../shared/db/entities/index.js#CommissionEntry
        Compliance: ../../shared/compliance/judge.js#Verdict
        CustomerGroup: ../../shared/db/entities/index.js#CustomerGroup
        ComplianceRule: ../../shared/db/entities/index.js#ComplianceRule
        Extension: ../../shared/extensions/describe.js#ExtensionDescription
        ImportJob: ../../shared/db/entities/index.js#ImportJob
        Invoice: ../../shared/db/entities/index.js#Invoice
        Media: ../../shared/db/entities/index.js#Media
        Order: ../../shared/db/entities/index.js#Order
        OrderLine: ../orders/amounts.js#LineView
        PaymentMethod: ../../shared/db/entities/index.js#PaymentMethod
        PaymentTransaction: ../../shared/db/entities/index.js#PaymentTransaction
        PriceList: ../../shared/db/entities/index.js#PriceList
        Product: ../catalog/reads.js#ProductView
        ProductPage: ../search/find.js#Found
        Promotion: ../../shared/db/entities/index.js#Promotion
        QuickLink: ../../shared/db/entities/index.js#QuickLink
        Quote: ../../shared/checkout/types.js#Quote as QuoteModel
        RecurringOrder: ../../shared/db/entities/index.js#RecurringOrder
        RecurringRun: ../../shared/db/entities/index.js#RecurringRun
        SalesRep: ../../shared/db/entities/index.js#SalesRep
        ReturnRequest: ../../shared/db/entities/index.js#Return
        SavedCard: ../../shared/db/entities/index.js#Card
        ShippingMethod: ../../shared/db/entities/index.js#ShippingMethod
        ShippingProvider: ../../shared/db/entities/index.js#ShippingProvider
        Trait: ../catalog/reads.js#TraitView
        Tracking: ../../shared/shipping/tracking.js#Tracking
        User: ../../shared/db/entities/index.js#User
        Variant: ../catalog/reads.js#VariantView
        WebhookDelivery: ../../shared/db/entities/index.js#WebhookDelivery
