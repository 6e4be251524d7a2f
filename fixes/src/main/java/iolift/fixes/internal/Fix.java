package iolift.fixes.internal;

import java.util.List;

/**
 * One fix as written, before its names are looked up.
 *
 * @param data for {@code rho}, the factor, in every year
 */
record Fix(String place, Keyword keyword, String variable, List<String> target, Schedule data) {}
