package iolift.engine.internal.formula;

import iolift.fixes.internal.expression.Formula;
import java.util.Optional;

/**
 * One variable's equation.
 *
 * @param formula the variable's value in the forecast. If the equation is estimated, this is in
 *     terms of {@link Estimated#FITTED}.
 * @param history fills the years that the databank lacks
 * @param place where a user wrote it; otherwise empty
 */
public record Assignment(
    String variable,
    Formula formula,
    Optional<Estimated> estimated,
    Optional<Formula> history,
    boolean neverNegative,
    String place) {}
