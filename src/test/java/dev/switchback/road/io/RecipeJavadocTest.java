package dev.switchback.road.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The Javadoc of {@link Recipe#with} keeps up with the keys. */
class RecipeJavadocTest {
  @ParameterizedTest
  @EnumSource(Method.class)
  void itListsEveryKeyOfAMethodAndNoOther(Method method) throws IOException {
    String source = Files.readString(Path.of("src/main/java/dev/switchback/road/io/Recipe.java"));
    Matcher item = Pattern.compile("<li>" + Words.lower(method) + ": ([^<]*)").matcher(source);
    assertThat(item.find()).isTrue();
    assertThat(item.group(1).split("\\W+", 0))
        .containsExactlyInAnyOrderElementsOf(Key.of(method).stream().map(Key::name).toList());
  }
}
