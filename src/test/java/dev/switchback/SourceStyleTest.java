package dev.switchback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules that keep the source easy to read and to search, which class files cannot show. */
class SourceStyleTest {
  private static final Path LIBRARY = Path.of("src/main");
  private static final Path GAME = Path.of("src/game");
  private static final Path EXAMPLES = Path.of("src/examples");

  @TempDir Path samples;

  @Test
  void eachConstantHasItsOwnDeclaration() throws IOException {
    assertThat(packedConstants(LIBRARY, GAME, EXAMPLES))
        .as("constants that share a declaration with the one before")
        .isEmpty();
  }

  @Test
  void noTwoTopLevelClassesShareASimpleName() throws IOException {
    assertThat(sharedNames(LIBRARY, GAME)).isEmpty();
  }

  @Test
  void packedConstantsAreFoundWhereverTheyAreAndNothingElseIs() throws IOException {
    Files.writeString(
        samples.resolve("Sample.java"),
        """
        class Sample {
          static final int FIRST = 1, SECOND = 2,
              THIRD = Math.max(3, 4);
          static final int[] LIST = {1, 2}; static final Map<String, String> MAP = Map.of();
          final int width = 1, height = 2;
          enum Light { RED, GREEN; private static final double DIM = 0.5, BRIGHT = 1; }
          interface Limits { int LOW = 0, HIGH = 9; }
          void run() {
            final int x = 0, y = 0;
            record Local() { static final String ON = "a, b", OFF = ""; }
          }
        }
        """);
    assertThat(packedConstants(samples))
        .containsExactlyInAnyOrder(
            "Sample.SECOND", "Sample.THIRD", "Light.BRIGHT", "Limits.HIGH", "Local.OFF");
  }

  @Test
  void sharedNamesAreFoundAmongTopLevelClassesAlone() throws IOException {
    Files.writeString(samples.resolve("Lap.java"), "package a; class Lap { class Inner {} }");
    Files.writeString(samples.resolve("Inner.java"), "package b; class Inner {} record Lap() {}");
    assertThat(sharedNames(samples)).containsOnlyKeys("Lap");
    assertThat(sharedNames(samples).get("Lap")).containsExactlyInAnyOrder("a", "b");
  }

  private static List<String> packedConstants(Path... folders) throws IOException {
    List<String> packed = new ArrayList<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitClass(ClassTree type, Void unused) {
        // The parser gives every variable of one declaration the same tree of modifiers.
        List<Tree> declarations = new ArrayList<>();
        for (Tree member : type.getMembers()) {
          if (member instanceof VariableTree field && isConstant(field, type)) {
            if (declarations.contains(field.getModifiers())) {
              packed.add(type.getSimpleName() + "." + field.getName());
            }
            declarations.add(field.getModifiers());
          }
        }
        return super.visitClass(type, null);
      }
    }.scan(parse(folders), null);
    return packed;
  }

  private static boolean isConstant(VariableTree field, ClassTree owner) {
    return owner.getKind() == Tree.Kind.INTERFACE
        || field.getModifiers().getFlags().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL));
  }

  /** The packages that have each name, for the names that more than one has. */
  private static Map<String, List<String>> sharedNames(Path... folders) throws IOException {
    Map<String, List<String>> packages = new TreeMap<>();
    for (CompilationUnitTree file : parse(folders)) {
      for (Tree declaration : file.getTypeDecls()) {
        if (declaration instanceof ClassTree type) {
          packages
              .computeIfAbsent(type.getSimpleName().toString(), name -> new ArrayList<>())
              .add(String.valueOf(file.getPackageName()));
        }
      }
    }
    packages.values().removeIf(owners -> owners.size() == 1);
    return packages;
  }

  private static Iterable<? extends CompilationUnitTree> parse(Path... folders) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    assertThat(sources).isNotEmpty();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      return task.parse();
    }
  }
}
