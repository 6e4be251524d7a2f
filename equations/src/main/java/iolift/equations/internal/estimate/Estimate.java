package iolift.equations.internal.estimate;

import iolift.equations.internal.spec.EquationSpec;
import iolift.estimation.internal.Fit;
import iolift.estimation.internal.Prior;
import java.util.List;

/**
 * One member's estimated equation.
 *
 * @param priors the soft constraints that were applied, at their final strength
 * @param rho the factor by which the forecast carries the last error
 */
public record Estimate(
    String equation,
    String code,
    EquationSpec.Form form,
    int firstYear,
    Fit fit,
    List<Prior> priors,
    double rho) {}
