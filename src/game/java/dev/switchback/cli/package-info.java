/** The command line. Its commands and flags are a contract: scripts rely on them. */
@NullMarked
package dev.switchback.cli;

import org.jspecify.annotations.NullMarked;
