package dev.switchback.cli;

import dev.switchback.BadInputException;
import dev.switchback.support.Check;
import dev.switchback.support.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A picture's size in pixels. */
record PictureSize(int width, int height) {
  private static final int LONGEST_SIDE = 8192;
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

  static PictureSize parse(String text) {
    Matcher sides = FORM.matcher(text);
    if (!sides.matches()) {
      throw new BadInputException(
          "--size is " + Words.quote(text) + "; it must be WxH, such as 1280x720");
    }
    return new PictureSize(
        (int) Check.range("the width in --size", Integer.parseInt(sides.group(1)), 1, LONGEST_SIDE),
        (int)
            Check.range("the height in --size", Integer.parseInt(sides.group(2)), 1, LONGEST_SIDE));
  }
}
