package iolift.equations.internal.accounts;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;
import java.util.List;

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
  protected Equation define(Context model) {
    Value gdp = model.reads("gdp_nominal");
    Value trade = model.reads("trade_balance");
    List<Value> receipts = RECEIPTS.stream().map(model::reads).toList();
    List<Value> outlays = OUTLAYS.stream().map(model::reads).toList();
    Result otherReceipts = model.writes("other_government_receipts");
    Result balance = model.writes("government_balance");
    Result debt = model.writes("government_debt");
    Result foreignIncome = model.writes("other_foreign_income");
    Result account = model.writes("current_account");

    return Equation.inOrder(
        () -> {
          otherReceipts.set(otherReceipts.base() * gdp.now() / gdp.base());
          balance.set(
              receipts.stream().mapToDouble(Formulas::total).sum()
                  - outlays.stream().mapToDouble(Formulas::total).sum());
          debt.set(debt.lag(1) - balance.now());
          foreignIncome.set(foreignIncome.base() * gdp.now() / gdp.base());
          account.set(trade.now() + foreignIncome.now());
        },
        model.writes("government_balance_share").identity(i -> 100 * balance.now() / gdp.now()),
        model.writes("current_account_share").identity(i -> 100 * account.now() / gdp.now()));
  }
}
