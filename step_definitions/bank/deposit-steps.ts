import { Column, Expression } from "cucumber-rows";
import { withModels } from "cucumber-rows/tsflow";
import { binding, when } from "cucumber-tsflow";
import { Bank } from "./bank";

class DepositRow {
  @Column() @Expression() account!: string;
  @Column() amount!: number;
}

@binding([Bank])
export class DepositSteps {
  constructor(private readonly bank: Bank) {}

  @when("the user deposits")
  @withModels(DepositRow)
  deposit(deposits: DepositRow[]): void {
    for (const { account, amount } of deposits) this.bank.deposit(account, amount);
  }
}
