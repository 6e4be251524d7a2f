package iolift.cli.internal;

import picocli.CommandLine.Command;

/** Holds the command's place in the list. */
@Command(name = "factor-demand", hidden = true)
final class FactorDemandCommand {}
