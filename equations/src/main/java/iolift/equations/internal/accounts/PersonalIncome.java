package iolift.equations.internal.accounts;

import static iolift.equations.internal.core.Formulas.total;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * From value added to disposable income, as in NIPA table 2.1. Tax rates and real benefits per head
 * are levers. Unemployment benefits B: log(B / (the unemployed * hourly pay)) = constant + trend *
 * T. Other outlays are mostly interest on consumer credit: their percent of disposable income moves
 * with the bond rate of five years, or is constant if the specification has no equation for it.
 */
public final class PersonalIncome extends Block {
  /** Personal income is the sum of these, less social contributions. */
  static final List<String> RECEIPTS =
      List.of(
          "total_compensation",
          "proprietors_income",
          "rental_income",
          "personal_interest",
          "dividends",
          "transfers",
          "other_personal_income");

  public PersonalIncome() {
    super(
        "personal_income",
        "accounts",
        "Personal income, taxes and transfers",
        Variable.scalar(
            "real_disposable_income",
            "$m, chained",
            "Disposable income over the consumption deflator"));
  }

  @Override
  protected Equation define(Context model) {
    Value compensation = model.reads("compensation");
    Value gdp = model.reads("gdp_nominal");
    Value prices = model.reads("consumption_price");
    Value population = model.reads("population");
    Value laborForce = model.reads("labor_force");
    Value unemployment = model.reads("unemployment_rate");
    Value pay = model.reads("hourly_pay");
    Value perHead = model.reads("transfers_per_head");
    Value taxRate = model.reads("personal_tax_rate");
    Value surcharge = model.reads("debt_surcharge");
    Value insuranceRate = model.reads("social_insurance_rate");
    List<Value> receipts = RECEIPTS.stream().map(model::reads).toList();
    Result paid = model.writes("total_compensation");
    Result benefits = model.writes("unemployment_benefits");
    Result transfers = model.writes("transfers");
    Result other = model.writes("other_personal_income");
    Result contributions = model.writes("social_contributions");
    Result income = model.writes("personal_income");
    Result taxes = model.writes("personal_taxes");
    Result disposable = model.writes("disposable_income");
    Result outlays = model.writes("other_outlays");
    DoubleSupplier lostPay = () -> unemployment.now() * laborForce.now() * pay.now();

    return Equation.inOrder(
        model
            .behavior("unemployment_benefits")
            .explains(i -> log(benefits.now() / lostPay.getAsDouble()))
            .determines(benefits, (i, z) -> lostPay.getAsDouble() * exp(z)),
        () -> {
          paid.set(total(compensation));
          transfers.set(perHead.now() * population.now() * prices.now() / 1000 + benefits.now());
          other.set(other.base() * gdp.now() / gdp.base());
          contributions.set(insuranceRate.now() / 100 * paid.now());
          income.set(receipts.stream().mapToDouble(Formulas::total).sum() - contributions.now());
          taxes.set((taxRate.now() + surcharge.now()) / 100 * income.now());
          disposable.set(income.now() - taxes.now());
        },
        outlays(model, outlays, disposable),
        model.writes("real_disposable_income").identity(i -> disposable.now() / prices.now()));
  }

  private static Equation outlays(Context model, Result outlays, Value income) {
    if (!model.specification().mainSections().containsKey("other_outlays")) {
      return () -> outlays.set(outlays.base() * income.now() / income.base());
    }
    Value bondRate = model.reads("bond_rate");
    return model
        .behavior("other_outlays")
        .explains(i -> 100 * outlays.now() / income.now())
        .term("bond_rate", i -> Formulas.mean(0, 4, bondRate::lag))
        .determines(outlays, (i, z) -> z / 100 * income.now());
  }
}
