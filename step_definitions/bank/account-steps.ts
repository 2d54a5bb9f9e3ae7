import type { DataTable } from "@cucumber/cucumber";
import type { RowMapper } from "cucumber-rows";
import { builds, checks, mapperFor } from "cucumber-rows/tsflow";
import { binding, given, then, when } from "cucumber-tsflow";
import { AccountRow } from "./account-row";
import { Bank } from "./bank";

@binding([Bank, mapperFor(AccountRow)])
export class AccountSteps {
  constructor(
    private readonly bank: Bank,
    private readonly accounts: RowMapper<AccountRow>,
  ) {}

  @given("these accounts")
  @when("the user opens these accounts")
  @builds(AccountRow)
  open(table: DataTable): void {
    this.bank.open(...this.accounts.toModels(table));
  }

  @then("the bank has these accounts")
  @checks(AccountRow)
  check(table: DataTable): void {
    this.accounts.assertMatches(this.bank.accounts, table);
  }

  @then("the bank has these accounts among others")
  @checks(AccountRow, { mode: "contains" })
  checkSome(table: DataTable): void {
    this.accounts.assertContains(this.bank.accounts, table);
  }

  @then("the bank has no account like")
  @checks(AccountRow, { mode: "excludes" })
  checkNone(table: DataTable): void {
    this.accounts.assertExcludes(this.bank.accounts, table);
  }
}
