package iolift.equations.internal.accounts;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Government's net lending and debt, and the current account. The items that are not modelled, such
 * as government's capital consumption and income from abroad, keep their shares of GDP.
 */
public final class Balances extends Block {
  static final List<String> RECEIPTS =
      List.of(
          "personal_taxes",
          "social_contributions",
          "indirect_taxes",
          "tariff_revenue",
          "corporate_taxes",
          "other_government_receipts");
  static final List<String> OUTLAYS =
      List.of("government_nominal", "transfers", "subsidies", "government_interest");

  public Balances() {
    super(
        "balances",
        "accounts",
        "The government and foreign balances",
        Variable.scalar("government_balance_share", "percent of GDP", "Government net lending"),
        Variable.scalar("current_account_share", "percent of GDP", "Current account balance"));
  }

  @Override
  protected void define(Context model) {
    model.forecast(
        "other_government_receipts", "base(other_government_receipts / gdp_nominal) * gdp_nominal");
    model.forecast("government_balance", total(RECEIPTS) + " - " + total(OUTLAYS));
    model.forecast("government_debt", "government_debt[-1] - government_balance");
    model.forecast(
        "other_foreign_income", "base(other_foreign_income / gdp_nominal) * gdp_nominal");
    model.forecast("current_account", "trade_balance + other_foreign_income");
    model.identity("government_balance_share", "100 * government_balance / gdp_nominal");
    model.identity("current_account_share", "100 * current_account / gdp_nominal");
  }

  /** The formula for the sum of all cells of some variables. */
  static String total(List<String> variables) {
    return variables.stream().collect(Collectors.joining(") + sum(", "(sum(", "))"));
  }
}
