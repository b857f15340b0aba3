package dev.switchback.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchback.BadInputException;
import dev.switchback.course.biome.Range;
import dev.switchback.scene.theme.ThemeData;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThemeTest {
  private static final Path SAMPLE = Path.of("src/test/resources/v1/theme");

  @TempDir Path folder;

  private Theme loadWith(String from, String to) throws IOException {
    Files.copy(
        SAMPLE.resolve("tree.svg"),
        folder.resolve("tree.svg"),
        StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(
        folder.resolve("theme.toml"),
        Files.readString(SAMPLE.resolve("theme.toml")).replace(from, to));
    return Theme.load(folder);
  }

  @Test
  void aVersionOneThemeOpensWhole() {
    ThemeData theme = (ThemeData) Theme.load(SAMPLE);
    assertThat(theme.name()).isEqualTo("sample");
    assertThat(theme.sky().noon().first()).isEqualTo(0xff1673e6);
    assertThat(theme.biome().zones().get(0).rows().get(0).props().get(0).height())
        .isEqualTo(new Range(9, 13));
    assertThat(theme.biome().zones().get(0).rows().get(0).every()).isEqualTo(14);
  }

  @Test
  void aPngSpriteIsDecodedAndPremultiplied() throws IOException {
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 0xff123456);
    image.setRGB(1, 0, 0x80ff0000);
    ImageIO.write(image, "png", folder.resolve("tree.png").toFile());
    Sprite sprite = ((ThemeData) loadWith("tree.svg", "tree.png")).props().get("tree").sprite();
    assertThat(sprite.pixels(4, 1)).containsExactly(0xff123456, 0xff123456, 0x80800000, 0x80800000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zenith | zenit | line 5: sky.zenit is not a known key; the nearest is zenith",
        "#1673e6 | blue | line 5: sky.zenith has \"blue\"",
        "[9, 13] | [9, 900] | sprites.tree.height is 900; it must be a number from 0.1 to 300",
        "tree.svg | gone.svg | sprites.tree.file is unusable: cannot read",
        "tree.svg | ../tree.svg | lies outside the theme's folder",
        "[\"tree\"] | [\"trea\"] | zones.rows.sprites names \"trea\"",
        "[[zones]] | [[places]]\\nleft = 'x'\\nright = 'x'\\n[[zones]] | places.left names \"x\", which is not under [land]",
        "[[zones]] | [land.x]\\nshape = 'clif'\\n[[zones]] | land.x.shape is \"clif\"; it must be one of plain, bank",
        "[[zones]] | [land.x]\\nheight = 900\\n[[zones]] | land.x.height is 900",
        "[[zones]] | [land.x]\\nfronts = 'gone.svg'\\n[[zones]] | land.x.fronts is unusable",
        "[[zones]] | [weather]\\nrain = 0.7\\nfog = 0.4\\n[[zones]] | weather has shares that add up",
        "version = 1 | version = 4 | reads versions 1 to 3"
      })
  void aMistakeNamesTheFileAndTheKey(String from, String to, String message) {
    assertThatThrownBy(() -> loadWith(from, to.translateEscapes()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("theme.toml", message);
  }
}
