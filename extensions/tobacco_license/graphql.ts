import type { ExtensionGraphql } from 'pawl/extension';

const typeDefs = `
  extend type Account {
    "Expired ones too."
    tobaccoLicenses: [TobaccoLicense!] @staff(permission: "tobacco_license.manage")
  }

  extend type Mutation {
    "Replaces the account's licence with that number. Problems: INVALID_INPUT, NOT_FOUND."
    saveTobaccoLicense(account: String!, number: String!, state: String, expiresOn: String!): Result!
      @staff(permission: "tobacco_license.manage")
    "Problems: INVALID_INPUT, NOT_FOUND."
    removeTobaccoLicense(account: String!, number: String!): Result!
      @staff(permission: "tobacco_license.manage")
  }

  type TobaccoLicense @viaParent {
    number: String!
    "Such as US-TX. Null where it holds everywhere."
    state: String
    "Its last valid day in UTC, such as 2030-01-31."
    expiresOn: String!
  }
`;

export const graphql: ExtensionGraphql = {
  typeDefs,
  resolvers: {
    Account: {
      tobaccoLicenses: ({ code }: { code: string }, _args, { sql }) =>
        sql(
          `select number, state, to_char(expires_on, 'YYYY-MM-DD') as "expiresOn"
           from tobacco_license where account = ? order by number`,
          [code],
        ),
    },
    Mutation: {
      saveTobaccoLicense: (_root, args, { run }) => run('saveLicense', args),
      removeTobaccoLicense: (_root, args, { run }) => run('removeLicense', args),
    },
  },
};
