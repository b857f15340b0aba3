package dev.switchback.raster;

import dev.switchback.BadInputException;
import dev.switchback.support.Check;
import dev.switchback.support.InputFile;
import dev.switchback.support.PaintCache;
import java.util.List;
import java.util.function.Consumer;

/**
 * An SVG file. Its view box is read at once, and the rest when it is painted: {@link SvgScanner}
 * reads the tags, {@link SvgComposer} makes layers of them, and NanoSVG paints the shapes in each.
 */
public final class SvgPicture {
  private static final String LIGHTS = "lights";

  private final String name;
  private final String text;
  private final ViewBox viewBox;

  /** Reads an SVG's text; {@code name} is its name in messages. */
  public SvgPicture(String name, String text) {
    this.name = name;
    this.text = text;
    SvgElement root = new SvgScanner(text).root();
    if (root == null) {
      throw new BadInputException(name + " is neither an SVG nor a PNG picture");
    }
    ViewBox box = root.has("viewBox") ? ViewBox.of(root) : sizeOf(root);
    if (box == null || !(box.width() > 0 && box.height() > 0)) {
      throw new BadInputException(
          name + " needs a viewBox of four numbers, such as viewBox=\"0 0 100 200\"");
    }
    viewBox = box;
    Check.range(name + ": width over height", aspect(), 0.01, 100);
  }

  private static ViewBox sizeOf(SvgElement root) {
    return new ViewBox(
        0,
        0,
        SvgNumbers.length(root.get("width"), 0, 0),
        SvgNumbers.length(root.get("height"), 0, 0));
  }

  /** Width over height. */
  public double aspect() {
    return viewBox.width() / viewBox.height();
  }

  public boolean hasLights() {
    return text.contains("id=\"" + LIGHTS + '"') || text.contains("id='" + LIGHTS + "'");
  }

  /** Gives a note that lists the unsupported features in an SVG file, if it has any. */
  public static void review(String name, byte[] file, Consumer<String> notes) {
    if (!PngPicture.matches(file)) {
      new SvgPicture(name, InputFile.decode(file)).notes().forEach(notes);
    }
  }

  List<String> notes() {
    SvgDocument document = new SvgDocument(text, viewBox);
    // No note depends on a shape's size, and measuring would load natives.
    new SvgComposer(document, shapes -> viewBox).compose(scope -> true);
    return document.unsupported.isEmpty()
        ? List.of()
        : List.of(name + " uses what is not supported: " + String.join("; ", document.unsupported));
  }

  /** Paints either the group of lights or all the rest, as premultiplied ARGB. */
  public int[] paint(int width, int height, boolean lights) {
    return PaintCache.INSTALLED.fetch(
        text,
        width + "x" + height + (lights ? "-lit" : ""),
        () -> rasterise(width, height, lights));
  }

  private int[] rasterise(int width, int height, boolean lights) {
    Layer.Stack picture =
        new SvgComposer(
                new SvgDocument(text, viewBox), shapes -> NanoSvgImage.measure(shapes, viewBox))
            .compose(scope -> scope.isWithin(LIGHTS) == lights);
    Layer.Page page = new Layer.Page(viewBox, width, height);
    Bitmap.Area all = new Bitmap.Area(0, 0, width, height);
    if (picture.layers.size() == 1 && picture.layers.get(0) instanceof Layer.Shapes shapes) {
      try (NanoSvgImage image = shapes.parse(page)) {
        return image.paint(all).pixels;
      }
    }
    return picture.paint(page, all).reframed(all).pixels;
  }
}
