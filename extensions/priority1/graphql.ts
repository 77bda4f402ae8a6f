import { toOutcome, type ExtensionGraphql, type Resolver } from 'pawl/extension';

const typeDefs = `
  extend type Mutation {
    """
    Asks for one sample quote. \`provider\` may be left out where the channel has only one.
    Problems: NOT_FOUND, INVALID_INPUT, EXTENSION_FAILED, TIMED_OUT.
    """
    testPriority1Connection(provider: String): Priority1Test! @staff(permission: "settings.edit")
    "Asks for sample quotes on seven routes. Problems: those of testPriority1Connection."
    discoverPriority1Carriers(provider: String): Priority1Discovery! @staff(permission: "settings.edit")
  }

  type Priority1Test @viaParent {
    "How many rates the sample got. Null where the connection failed."
    rateCount: Int
    problems: [Problem!]!
  }

  type Priority1Discovery @viaParent {
    "Those that quoted, and those that Pawl knows, by SCAC."
    carriers: [Priority1Carrier!]
    failedRoutes: Int
    problems: [Problem!]!
  }

  type Priority1Carrier @viaParent {
    scac: String!
    name: String!
    "It gave a rate on one of the routes."
    quoted: Boolean!
    "The provider's allowed_carriers lets it through."
    allowed: Boolean!
  }
`;

const resultOf =
  (workflow: string): Resolver =>
  async (_root, { provider }, { runWorkflow }) => {
    const { value, problems = [] } = await toOutcome(() => runWorkflow<object>(workflow, provider));
    return { ...value, problems };
  };

export const graphql: ExtensionGraphql = {
  typeDefs,
  resolvers: {
    Mutation: {
      testPriority1Connection: resultOf('testConnection'),
      discoverPriority1Carriers: resultOf('discoverCarriers'),
    },
  },
};
