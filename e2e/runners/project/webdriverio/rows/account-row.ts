import { Column, Expression } from "cucumber-rows";

export class AccountRow {
  @Column(String) name!: string;
  @Column(Number) @Expression() balance!: number;
}
