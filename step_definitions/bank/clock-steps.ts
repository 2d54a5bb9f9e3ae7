import { defineStandardParameters } from "cucumber-rows/cucumber";
import { RowContext } from "cucumber-rows/tsflow";
import { binding, given } from "cucumber-tsflow";

defineStandardParameters();

@binding([RowContext])
export class ClockSteps {
  constructor(private readonly context: RowContext) {}

  @given("today is {date}")
  setToday(today: Date): void {
    this.context.setNow(today);
  }
}
