// Steps for any JSON. Their tables need no row class, since each header is a path.
import type { DataTable } from "@cucumber/cucumber";
import { AnyRow, type RowMapper } from "cucumber-rows";
import { checks, mapperFor, withModel } from "cucumber-rows/tsflow";
import { binding, then, when } from "cucumber-tsflow";
import { request } from "./shop";

@binding([mapperFor(AnyRow)])
export class ApiSteps {
  private reply: object = {};

  constructor(private readonly rows: RowMapper<AnyRow>) {}

  @when("a client posts to {word}")
  @withModel(AnyRow)
  async post(path: string, body: Record<string, unknown>): Promise<void> {
    this.reply = (await request(path, { method: "POST", body: JSON.stringify(body) })) as object;
  }

  @then("the reply has")
  @checks(AnyRow)
  checkReply(table: DataTable): void {
    this.rows.assertMatches(this.reply, table);
  }

  @then("everything at {word} has")
  @checks(AnyRow, { mode: "every" })
  async checkEach(path: string, table: DataTable): Promise<void> {
    this.rows.assertEvery((await request(path)) as object[], table);
  }
}
