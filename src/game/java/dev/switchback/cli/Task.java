package dev.switchback.cli;

import java.io.IOException;

/** A command, whose options picocli has filled in. */
interface Task {
  void run(Console console) throws IOException;
}
