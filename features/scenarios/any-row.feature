Feature: AnyRow stands wherever a row class does

  Background:
    Given the file "steps/steps.ts"
      """
      import { AnyRow, RowMapper } from "cucumber-rows";
      import { scenarioMapper } from "cucumber-rows/cucumber";
      import { builds, checks, mapperFor, patches, withModel, withModels, withTable } from "cucumber-rows/tsflow";
      import { binding, given, then } from "cucumber-tsflow";

      @binding([mapperFor(AnyRow)])
      class Steps {
        private all: object[] = [];
        constructor(private rows: RowMapper<AnyRow>) {}

        @given("one") @withModel(AnyRow)
        one(body: Record<string, unknown>) { this.all.push(body); }

        @given("several") @withModels(AnyRow)
        several(bodies: Record<string, unknown>[]) { this.all.push(...bodies); }

        @given("one down the side") @withTable((table) => scenarioMapper(AnyRow).toModel(table, { layout: "vertical" }))
        down(body: Record<string, unknown>) { this.all.push(body); }

        @given("some more") @builds(AnyRow, { layout: "horizontal" })
        more(table: any) { this.all.push(...this.rows.toModels(table, { layout: "horizontal" })); }

        @given("the first is changed") @patches(AnyRow)
        change(table: any) { this.rows.apply(this.all[0], table); }

        @then("there are") @checks(AnyRow)
        check(table: any) { this.rows.assertMatches(this.all, table); }

        @then("each has") @checks(AnyRow, { mode: "every" })
        each(table: any) { this.rows.assertEvery(this.all, table); }
      }
      """

  Scenario: It builds, patches and checks, with the scenario's context
    Given the file "features/a.feature"
      """
      Feature: A
        Scenario: B
          Given one
            | path      | value |
            | id        | 1     |
            | home.city | Oslo  |
          And several
            | id | home.city | tags |
            | 2  | Rome      | []   |
          And one down the side
            | id        | 3    |
            | home.city | Bern |
          And some more
            | id | home.city |
            | 4  | Graz      |
          And the first is changed
            | home.city | Riga |
          Then there are
            | id               | home.city |
            | [remember first] | Riga      |
            | 2                | Rome      |
            | 3                | Bern      |
            | 4                | Graz      |
          And each has
            | id               | [>= [recall first]] |
            | home.city.length | 4                   |
      """
    When I run cucumber-js
    Then 1 scenario passes
