package org.anserlin.internal.cli;

import picocli.CommandLine.Command;

@Command(
        name = "cable",
        description = "Calibrate a batch of cable, or check a cut piece.",
        subcommands = {CableCalibrateCommand.class, CableCheckCommand.class})
final class CableCommand {}
