package dev.switchback.game.replays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchback.BadInputException;
import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.mode.Code;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.save.RunRoad;
import dev.switchback.road.io.Recipe;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CodeFormatTest {
  private static final Code MADE =
      new Code.Generated(
          Recipe.hull()
              .withSeed(4217)
              .with("length", 3500)
              .with("hills", 0.9)
              .with("crossings", 1)
              .with("theme", "city"),
          18.4);

  private static String toml(Code code) {
    Recipe recipe = code instanceof Code.Run run ? run.recipe() : ((Code.Generated) code).recipe();
    return recipe.toToml(Path.of(""));
  }

  @Test
  void aCodeOfVersionOneKeepsItsMeaning() {
    assertThat(CodeFormat.write(MADE)).isEqualTo("11SQG-14GS1-3RP16-GWW11-X85Y1-ZBN");
    assertThat(CodeFormat.read("11SQG-14GS1-3RP16-GWW11-X85Y1-ZBN")).isEqualTo(MADE);
  }

  @ParameterizedTest
  @EnumSource
  void aRunFromTheMenusTakesTenCharacters(RunRoad road) {
    for (Code code :
        List.of(
            new Code.Run(true, ArcadeMode.recipe(road, 999_999)),
            new Code.Run(false, road.recipe(999_999)))) {
      assertThat(CodeFormat.write(code)).matches("\\w{5}-\\w{5}");
      assertThat(CodeFormat.read(CodeFormat.write(code))).isEqualTo(code);
    }
  }

  @Test
  void anyRecipeComesBackKeyForKey() {
    Random random = new Random(1);
    for (int i = 0; i < 12; i++) {
      Recipe recipe =
          List.of(
                  Recipe.hull().with("min_points", 5 + i).with("direction", "anticlockwise"),
                  Recipe.radial()
                      .with("radius_curvature", List.of(-random.nextDouble(), 55))
                      .with("reverse", true),
                  Recipe.tour().with("route", "RLR").with("passes", false).with("ramp", 100 * i),
                  Recipe.endless().with("structures", false))
              .get(i % 4)
              .withSeed(random.nextLong())
              .with("hills", i < 6 ? random.nextDouble() : random.nextInt(101) / 100.0)
              .with("width", 6 + 0.5 * i);
      Code code = i % 4 < 2 ? new Code.Generated(recipe, null) : new Code.Run(i % 8 < 4, recipe);
      Code read = CodeFormat.read(CodeFormat.write(code));
      assertThat(toml(read)).isEqualTo(toml(code));
      assertThat(read instanceof Code.Run run && run.arcade()).isEqualTo(i % 4 >= 2 && i % 8 < 4);
    }
  }

  @Test
  void aCircuitComesBackWithItsShapeLandscapeAndHour() {
    Recipe recipe =
        Recipe.radial()
            .withSeed(3)
            .with("length", 1500)
            .with("theme", "alpine")
            .with("title", "Mine");
    Circuit circuit = Circuit.of(recipe, recipe.build()).at(6.25);
    Circuit read = ((Code.Generated) CodeFormat.read(CodeFormat.write(Code.of(circuit)))).build();
    assertThat(List.of(read.fingerprint, read.theme, read.hour))
        .isEqualTo(List.of(circuit.fingerprint, "alpine", 6.25));
    Code imported = new Code.Imported("00f3a9c1e0");
    assertThat(CodeFormat.read(CodeFormat.write(imported))).isEqualTo(imported);
  }

  @Test
  void everyWrongLetterAndEverySwapIsCaught() {
    String good = Symbols.tidy(CodeFormat.write(MADE));
    Set<String> slips = new HashSet<>();
    for (int at = 0; at < good.length(); at++) {
      for (char letter : Symbols.ALPHABET.toCharArray()) {
        slips.add(good.substring(0, at) + letter + good.substring(at + 1));
      }
      slips.add(good.substring(0, at));
      if (at > 0) {
        slips.add(
            good.substring(0, at - 1)
                + good.charAt(at)
                + good.charAt(at - 1)
                + good.substring(at + 1));
      }
    }
    slips.removeAll(Set.of(good, ""));
    slips.forEach(
        slip -> assertThatThrownBy(() -> CodeFormat.read(slip)).hasMessageContaining("damaged"));
  }

  @Test
  void aCodeSurvivesAChatProgramAndHandwriting() {
    String mangled =
        CodeFormat.write(MADE)
            .toLowerCase(Locale.ROOT)
            .replace('1', 'l')
            .replace('0', 'O')
            .replace("-", "\u2013\u00a0");
    assertThat(CodeFormat.read("\ufeff \u201c" + mangled + "\u201d.\r\n")).isEqualTo(MADE);
  }

  @Test
  void whatIsNoCodeSaysWhy() {
    Map.of(
            " ",
            "There is no code",
            "see you!",
            "no code has \"U\"",
            "1".repeat(Symbols.MAX_LENGTH + 1),
            "longer than 4000",
            new Symbols().add(2).add(1).add(1).toString(),
            "newer Switchback",
            new Symbols().add(1).add(1).add(1).add(1).add(5).toString(),
            "length is 100; it must be")
        .forEach(
            (text, clue) ->
                assertThatThrownBy(() -> CodeFormat.read(text))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(clue));
  }

  @Test
  void nonsenseThatPassesTheCheckIsReadOrRefusedAndNeverCrashes() {
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      Symbols symbols = new Symbols().add(1);
      random
          .ints(random.nextInt(7), 0, 64)
          .forEach(shift -> symbols.add(shift < 8 ? random.nextLong() : shift % 14));
      try {
        CodeFormat.read(symbols.toString());
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 1990);
  }
}
