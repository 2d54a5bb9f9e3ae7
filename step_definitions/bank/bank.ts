// The system under test. It knows nothing of tables.

export enum AccountType {
  Current = "Current",
  Savings = "Savings",
}

export class Account {
  /** Given by the bank. */
  number?: string;

  constructor(
    readonly name: string | null,
    readonly type: AccountType,
    public balance: number,
    readonly opened: Date,
  ) {}
}

export class Bank {
  readonly accounts: Account[] = [];

  open(...accounts: Account[]): void {
    for (const account of accounts) {
      account.number = crypto.randomUUID();
      this.accounts.push(account);
    }
  }

  deposit(number: string, amount: number): void {
    const account = this.accounts.find((one) => one.number === number);
    if (!account) throw new Error(`There is no account ${number}`);
    account.balance += amount;
  }
}
