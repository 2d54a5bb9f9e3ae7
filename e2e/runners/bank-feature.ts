export const FEATURE: string = "features/bank.feature";

/**
 * The feature that passes under every runner. It is one file, since some runners start a browser for each.
 *
 * Each runner writes these three steps in its own style. A row has a `name`, which is text, and a `balance`, which is a
 * number that takes expressions. The bank is a list of rows that the scenario's context remembers, and nothing else holds it.
 *
 * - `these accounts` declares that it builds. It adds its models to the bank, which it starts if the context has none.
 * - `the number of this attempt is paid in` adds 1 to the first balance on a first attempt, and 2 on a second.
 * - `the bank has these accounts` declares that it checks, and asserts that the bank matches its table.
 *
 * So the last scenario passes only on its second attempt, and only if the first attempt's bank is gone by then.
 */
export function bankFeature(retryTag: string): string {
  return `Feature: Bank
  Scenario: Two accounts are opened
    Given these accounts
      | Name | Balance |
      | Ada  | 100     |
    Then the bank has these accounts
      | Name | Balance |
      | Ada  | 100     |
    Given these accounts
      | Name | Balance |
      | Bo   | 200     |
    Then the bank has these accounts
      | Name | Balance |
      | Ada  | 100     |
      | Bo   | 200     |

  Scenario: A balance is remembered
    Given these accounts
      | Name | Balance |
      | Cy   | 300     |
    Then the bank has these accounts
      | Name | Balance            |
      | Cy   | [remember balance] |
    Given these accounts
      | Name | Balance          |
      | Di   | [recall balance] |
    Then the bank has these accounts
      | Name | Balance |
      | Cy   | 300     |
      | Di   | 300     |

  ${retryTag}
  Scenario: The second attempt passes
    Given these accounts
      | Name | Balance |
      | Ed   | 400     |
    When the number of this attempt is paid in
    Then the bank has these accounts
      | Name | Balance |
      | Ed   | 402     |
`;
}
