import { Column, Default, Expression, oneOf } from "cucumber-rows";
import { Account, AccountType } from "./bank";

export class AccountRow {
  @Column(String) @Default("Unnamed") name!: string | null;
  @Column(oneOf(AccountType)) @Default(AccountType.Current) type!: AccountType;
  @Column() @Default(0) balance!: number;
  @Column(Date) @Expression() @Default("[today]") opened!: Date;
  @Column({ optional: true }) @Expression() number?: string;

  toModel(): Account {
    return new Account(this.name, this.type, this.balance, this.opened);
  }
}
