package dev.switchback.gl;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A program with each combination of some macros, compiled when it is first needed. In software
 * rendering both sides of a branch run, so a frame should not run code that it does not need.
 */
final class ShaderVariants {
  private final Function<List<String>, Program> compiler;
  private final List<String> macros;
  private final @Nullable Program[] programs;

  ShaderVariants(Function<List<String>, Program> compiler, String... macros) {
    this.compiler = compiler;
    this.macros = List.of(macros);
    programs = new Program[1 << macros.length];
  }

  /** The program with the macros whose bits are set, the first macro's being the lowest. */
  Program get(int bits) {
    Program program = programs[bits];
    if (program == null) {
      program = compile(bits);
      programs[bits] = program;
    }
    return program;
  }

  private Program compile(int bits) {
    return compiler.apply(
        IntStream.range(0, macros.size())
            .filter(i -> (bits >> i & 1) != 0)
            .mapToObj(macros::get)
            .toList());
  }

  void delete() {
    Arrays.stream(programs).filter(Objects::nonNull).forEach(Program::delete);
  }
}
