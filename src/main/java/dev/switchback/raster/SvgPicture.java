package dev.switchback.raster;

import static org.lwjgl.nanovg.NanoSVG.*;

import dev.switchback.BadInputException;
import dev.switchback.support.Check;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.nanovg.NSVGImage;
import org.lwjgl.nanovg.NSVGShape;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** An SVG file. Its shape is read at once in plain Java; NanoSVG paints it on demand. */
public final class SvgPicture {
  private static final String LIGHTS = "lights";
  private static final Pattern ROOT = Pattern.compile("<svg\\s[^>]{0,10000}>");
  private static final Pattern VIEW_BOX =
      Pattern.compile("viewBox\\s*=\\s*[\"']([^\"']{0,200})[\"']");
  private static final Pattern SIZE =
      Pattern.compile("\\s(?:width|height|preserveAspectRatio)\\s*=\\s*(?:\"[^\"]*\"|'[^']*')");

  private final String root;
  private final String body;
  private final double aspect;

  /** Reads an SVG's text; {@code name} is its name in messages. */
  public SvgPicture(String name, String text) {
    Matcher tag = ROOT.matcher(text);
    if (!tag.find()) {
      throw new BadInputException(name + " is neither an SVG nor a PNG picture");
    }
    root = SIZE.matcher(tag.group().substring("<svg".length())).replaceAll("");
    body = text.substring(tag.end());
    aspect = aspect(name, root);
  }

  private static double aspect(String name, String root) {
    String problem = name + " needs a viewBox of four numbers, such as viewBox=\"0 0 100 200\"";
    Matcher box = VIEW_BOX.matcher(root);
    String[] numbers = box.find() ? box.group(1).strip().split("[\\s,]+", -1) : new String[0];
    try {
      double[] sides = Arrays.stream(numbers).mapToDouble(Double::parseDouble).toArray();
      if (sides.length == 4 && sides[2] > 0 && sides[3] > 0) {
        return Check.range(name + ": width over height", sides[2] / sides[3], 0.01, 100);
      }
    } catch (NumberFormatException e) {
      throw new BadInputException(problem, e);
    }
    throw new BadInputException(problem);
  }

  /** Width over height. */
  public double aspect() {
    return aspect;
  }

  public boolean hasLights() {
    return body.contains("id=\"" + LIGHTS + '"') || body.contains("id='" + LIGHTS + "'");
  }

  /** Paints either the group of lights or all the rest, as premultiplied ARGB. */
  public int[] paint(int width, int height, boolean lights) {
    // The size goes into the document, because NanoSVG's rasteriser scales both axes alike.
    String sized =
        "<svg width=\""
            + width
            + "\" height=\""
            + height
            + "\" preserveAspectRatio=\"none\""
            + root
            + body;
    ByteBuffer source = MemoryUtil.memUTF8(sized.replace('\0', ' '));
    ByteBuffer rgba = MemoryUtil.memCalloc(width * height * 4);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      NSVGImage image = nsvgParse(source, stack.ASCII("px"), 96);
      if (image != null) {
        showOnly(image, lights);
        long rasteriser = nsvgCreateRasterizer();
        nsvgRasterize(rasteriser, image, 0, 0, 1, rgba, width, height, width * 4);
        nsvgDeleteRasterizer(rasteriser);
        nsvgDelete(image);
      }
      return Pixels.premultiplied(rgba, width * height);
    } finally {
      MemoryUtil.memFree(rgba);
      MemoryUtil.memFree(source);
    }
  }

  private static void showOnly(NSVGImage image, boolean lights) {
    long shape = MemoryUtil.memGetAddress(image.address() + NSVGImage.SHAPES);
    for (; shape != 0; shape = MemoryUtil.memGetAddress(shape + NSVGShape.NEXT)) {
      if (NSVGShape.nidString(shape).equals(LIGHTS) != lights) {
        MemoryUtil.memPutByte(shape + NSVGShape.FLAGS, (byte) 0);
      }
    }
  }
}
