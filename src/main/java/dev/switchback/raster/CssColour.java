package dev.switchback.raster;

import static dev.switchback.support.Maths.clamp;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A colour as CSS writes it: {@code rgb} is {@code 0xRRGGBB}, and alpha runs from 0 to 1. */
record CssColour(int rgb, double alpha) {
  static final CssColour BLACK = new CssColour(0, 1);

  private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\(([^)]*)\\)");

  /** Reads a name, hex digits, {@code rgb()} or {@code hsl()}. Null for anything else. */
  static @Nullable CssColour parse(String text) {
    String colour = text.strip().toLowerCase(Locale.ROOT);
    if (colour.startsWith("#")) {
      // Inkscape follows a managed colour's sRGB value with its value in a profile.
      int space = colour.indexOf(' ');
      return ofHex(colour.substring(1, space < 0 ? colour.length() : space));
    }
    Matcher function = FUNCTION.matcher(colour);
    if (function.matches()) {
      return ofFunction(function.group(1), function.group(2).strip().split("[\\s,/]+", -1));
    }
    String digits = Names.DIGITS.get(colour);
    return digits == null ? null : ofHex(digits);
  }

  private static @Nullable CssColour ofHex(String digits) {
    int count = digits.length(), rgba = 0;
    for (int i = 0; i < count; i++) {
      int digit = Character.digit(digits.charAt(i), 16);
      if (digit < 0) {
        return null;
      }
      rgba = count <= 4 ? (rgba << 8) | (17 * digit) : (rgba << 4) | digit;
    }
    return switch (count) {
      case 3, 6 -> new CssColour(rgba, 1);
      case 4, 8 -> new CssColour(rgba >>> 8, (rgba & 255) / 255.0);
      default -> null;
    };
  }

  private static @Nullable CssColour ofFunction(String function, String[] parts) {
    if (parts.length != 3 && parts.length != 4) {
      return null;
    }
    int rgb = 0;
    for (int channel = 0; channel < 3; channel++) {
      double level =
          function.equals("rgb")
              ? SvgNumbers.length(parts[channel], 255, Double.NaN)
              : 255 * fromHsl(channel, parts);
      if (Double.isNaN(level)) {
        return null;
      }
      rgb = rgb << 8 | (int) Math.round(clamp(level, 0, 255));
    }
    return new CssColour(rgb, parts.length == 4 ? SvgNumbers.share(parts[3]) : 1);
  }

  /** A channel is full within 60° of its own hue, and has faded out at 120°. */
  private static double fromHsl(int channel, String[] parts) {
    double hue = SvgNumbers.length(parts[0], 360, Double.NaN);
    double saturation = clamp(SvgNumbers.length(parts[1], 100, 0) / 100, 0, 1);
    double lightness = clamp(SvgNumbers.length(parts[2], 100, 0) / 100, 0, 1);
    double away = Math.abs(Math.IEEEremainder(hue - 120 * channel, 360));
    double reach = saturation * Math.min(lightness, 1 - lightness);
    return lightness + reach * clamp((90 - away) / 30, -1, 1);
  }

  /** As {@code #rrggbb}. */
  String hex() {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  /** The names of CSS Color 4, kept apart so that a picture without any does not pay for them. */
  private static final class Names {
    private static final String TABLE =
        """
        aliceblue=f0f8ff antiquewhite=faebd7 aqua=00ffff aquamarine=7fffd4 azure=f0ffff beige=f5f5dc
        bisque=ffe4c4 black=000000 blanchedalmond=ffebcd blue=0000ff blueviolet=8a2be2 brown=a52a2a
        burlywood=deb887 cadetblue=5f9ea0 chartreuse=7fff00 chocolate=d2691e coral=ff7f50
        cornflowerblue=6495ed cornsilk=fff8dc crimson=dc143c cyan=00ffff darkblue=00008b
        darkcyan=008b8b darkgoldenrod=b8860b darkgray=a9a9a9 darkgreen=006400 darkgrey=a9a9a9
        darkkhaki=bdb76b darkmagenta=8b008b darkolivegreen=556b2f darkorange=ff8c00
        darkorchid=9932cc darkred=8b0000 darksalmon=e9967a darkseagreen=8fbc8f darkslateblue=483d8b
        darkslategray=2f4f4f darkslategrey=2f4f4f darkturquoise=00ced1 darkviolet=9400d3
        deeppink=ff1493 deepskyblue=00bfff dimgray=696969 dimgrey=696969 dodgerblue=1e90ff
        firebrick=b22222 floralwhite=fffaf0 forestgreen=228b22 fuchsia=ff00ff gainsboro=dcdcdc
        ghostwhite=f8f8ff gold=ffd700 goldenrod=daa520 gray=808080 green=008000 greenyellow=adff2f
        grey=808080 honeydew=f0fff0 hotpink=ff69b4 indianred=cd5c5c indigo=4b0082 ivory=fffff0
        khaki=f0e68c lavender=e6e6fa lavenderblush=fff0f5 lawngreen=7cfc00 lemonchiffon=fffacd
        lightblue=add8e6 lightcoral=f08080 lightcyan=e0ffff lightgoldenrodyellow=fafad2
        lightgray=d3d3d3 lightgreen=90ee90 lightgrey=d3d3d3 lightpink=ffb6c1 lightsalmon=ffa07a
        lightseagreen=20b2aa lightskyblue=87cefa lightslategray=778899 lightslategrey=778899
        lightsteelblue=b0c4de lightyellow=ffffe0 lime=00ff00 limegreen=32cd32 linen=faf0e6
        magenta=ff00ff maroon=800000 mediumaquamarine=66cdaa mediumblue=0000cd mediumorchid=ba55d3
        mediumpurple=9370db mediumseagreen=3cb371 mediumslateblue=7b68ee mediumspringgreen=00fa9a
        mediumturquoise=48d1cc mediumvioletred=c71585 midnightblue=191970 mintcream=f5fffa
        mistyrose=ffe4e1 moccasin=ffe4b5 navajowhite=ffdead navy=000080 oldlace=fdf5e6 olive=808000
        olivedrab=6b8e23 orange=ffa500 orangered=ff4500 orchid=da70d6 palegoldenrod=eee8aa
        palegreen=98fb98 paleturquoise=afeeee palevioletred=db7093 papayawhip=ffefd5
        peachpuff=ffdab9 peru=cd853f pink=ffc0cb plum=dda0dd powderblue=b0e0e6 purple=800080
        rebeccapurple=663399 red=ff0000 rosybrown=bc8f8f royalblue=4169e1 saddlebrown=8b4513
        salmon=fa8072 sandybrown=f4a460 seagreen=2e8b57 seashell=fff5ee sienna=a0522d silver=c0c0c0
        skyblue=87ceeb slateblue=6a5acd slategray=708090 slategrey=708090 snow=fffafa
        springgreen=00ff7f steelblue=4682b4 tan=d2b48c teal=008080 thistle=d8bfd8 tomato=ff6347
        turquoise=40e0d0 violet=ee82ee wheat=f5deb3 white=ffffff whitesmoke=f5f5f5 yellow=ffff00
        yellowgreen=9acd32
        transparent=00000000\
        """;

    static final Map<String, String> DIGITS =
        Arrays.stream(TABLE.split("\\s+", -1))
            .map(entry -> entry.split("=", 2))
            .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> entry[1]));
  }
}
