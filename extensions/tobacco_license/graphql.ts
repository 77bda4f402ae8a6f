import { parseInput, text, wholeNumber, z, type ExtensionGraphql } from 'pawl/extension';

const typeDefs = `
  extend type Query {
    "Every account's, those that end soonest first. \`search\` is part of a number or of an account's code."
    tobaccoLicenses(limit: Int = 50, offset: Int = 0, search: String): TobaccoLicensePage!
      @staff(permission: "tobacco_license.manage")
  }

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

  type TobaccoLicensePage @viaParent {
    licenses: [TobaccoLicense!]!
    total: Int!
  }

  type TobaccoLicense @viaParent {
    account: String!
    number: String!
    "Such as US-TX. Null where it holds everywhere."
    state: String
    "Its last valid day in UTC, such as 2030-01-31."
    expiresOn: String!
    "active or expired."
    status: String!
  }
`;

const COLUMNS = `account, number, state, to_char(expires_on, 'YYYY-MM-DD') as "expiresOn",
  case when expires_on >= (now() at time zone 'UTC')::date then 'active' else 'expired' end as status`;
const MATCHING = "tobacco_license where strpos(lower(account || ' ' || number), lower(?)) > 0";

const pageInput = z.object({
  limit: wholeNumber(1, 1000),
  offset: wholeNumber(0, 2 ** 31),
  search: text(200, 0).nullish(),
});

export const graphql: ExtensionGraphql = {
  typeDefs,
  resolvers: {
    Account: {
      tobaccoLicenses: ({ code }: { code: string }, _args, { sql }) =>
        sql(`select ${COLUMNS} from tobacco_license where account = ? order by number`, [code]),
    },
    Query: {
      async tobaccoLicenses(_root, args, { sql }) {
        const { limit, offset, search } = parseInput(pageInput, args);
        const [count] = await sql<{ total: number }>(`select count(*)::int as total from ${MATCHING}`, [
          search ?? '',
        ]);
        const licenses = await sql(
          `select ${COLUMNS} from ${MATCHING} order by expires_on, account, number limit ? offset ?`,
          [search ?? '', limit, offset],
        );
        return { ...count, licenses };
      },
    },
    Mutation: {
      saveTobaccoLicense: (_root, args, { run }) => run('saveLicense', args),
      removeTobaccoLicense: (_root, args, { run }) => run('removeLicense', args),
    },
  },
};
