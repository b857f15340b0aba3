package dev.switchback.raster;

import static dev.switchback.support.Maths.clamp;
import static org.lwjgl.nanovg.NanoSVG.*;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.nanovg.NSVGImage;
import org.lwjgl.nanovg.NSVGShape;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A document that NanoSVG has parsed. */
final class NanoSvgImage implements AutoCloseable {
  /** A coordinate beyond any page, but small enough to add and subtract as an int. */
  private static final double FAR_PIXELS = 1 << 24;

  /**
   * A stroke with more dashes than this is drawn solid. NanoSVG steps along a line dash by dash,
   * and never finishes if a dash is lost in rounding.
   */
  private static final double MAX_DASHES = 10_000;

  private final NSVGImage image;
  private final List<NSVGShape> shapes = new ArrayList<>();

  NanoSvgImage(String document) {
    ByteBuffer source = MemoryUtil.memUTF8(document);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      NSVGImage parsed = nsvgParse(source, stack.ASCII("px"), 96);
      if (parsed == null) {
        throw new OutOfMemoryError("NanoSVG cannot hold a picture");
      }
      image = parsed;
    } finally {
      MemoryUtil.memFree(source);
    }
    // LWJGL's accessors for these links refuse the null that ends the list.
    long shape = MemoryUtil.memGetAddress(image.address() + NSVGImage.SHAPES);
    for (; shape != 0; shape = MemoryUtil.memGetAddress(shape + NSVGShape.NEXT)) {
      shapes.add(NSVGShape.create(shape));
    }
  }

  /** The bounding box of some shapes, without their strokes. Percentages refer to the view box. */
  static ViewBox measure(Layer.Shapes shapes, ViewBox viewBox) {
    try (NanoSvgImage image = shapes.parse(new Layer.Page(viewBox, 1, 1))) {
      double[] box = image.bounds(false);
      return new ViewBox(
          viewBox.x() + box[0] * viewBox.width(),
          viewBox.y() + box[1] * viewBox.height(),
          (box[2] - box[0]) * viewBox.width(),
          (box[3] - box[1]) * viewBox.height());
    }
  }

  /** Left, top, right and bottom. */
  private double[] bounds(boolean withStrokes) {
    double[] box =
        shapes.isEmpty()
            ? new double[4]
            : new double[] {FAR_PIXELS, FAR_PIXELS, -FAR_PIXELS, -FAR_PIXELS};
    for (NSVGShape shape : shapes) {
      boolean stroked = withStrokes && shape.stroke().type() != NSVG_PAINT_NONE;
      double margin = stroked ? shape.strokeWidth() * Math.max(2, shape.miterLimit()) / 2 : 0;
      for (int axis = 0; axis < 2; axis++) {
        box[axis] = Math.min(box[axis], shape.bounds(axis) - margin);
        box[axis + 2] = Math.max(box[axis + 2], shape.bounds(axis + 2) + margin);
      }
    }
    return box;
  }

  /** The pixels that it may touch. */
  Bitmap.Area inked() {
    double[] box = bounds(true);
    return new Bitmap.Area(
        floorToInt(box[0] - 1),
        floorToInt(box[1] - 1),
        floorToInt(box[2] + 2),
        floorToInt(box[3] + 2));
  }

  private static int floorToInt(double pixels) {
    return (int) Math.floor(clamp(pixels, -FAR_PIXELS, FAR_PIXELS));
  }

  Bitmap paint(Bitmap.Area area) {
    if (area.isEmpty()) {
      return new Bitmap(Bitmap.Area.NONE);
    }
    shapes.forEach(NanoSvgImage::removeTinyDashes);
    int width = area.width(), height = area.height();
    ByteBuffer rgba = MemoryUtil.memCalloc(width * height, 4);
    long rasteriser = nsvgCreateRasterizer();
    try {
      nsvgRasterize(
          rasteriser, image, -area.left(), -area.top(), 1, rgba, width, height, width * 4);
      return new Bitmap(area, Pixels.premultiplied(rgba, width * height));
    } finally {
      nsvgDeleteRasterizer(rasteriser);
      MemoryUtil.memFree(rgba);
    }
  }

  private static void removeTinyDashes(NSVGShape shape) {
    double period = 0, reach = 0;
    for (int dash = 0; dash < shape.strokeDashCount(); dash++) {
      period += shape.strokeDashArray(dash);
    }
    for (int side = 0; side < 4; side++) {
      reach = Math.max(reach, Math.abs(shape.bounds(side)));
    }
    if (reach > MAX_DASHES * period) {
      MemoryUtil.memPutByte(shape.address() + NSVGShape.STROKEDASHCOUNT, (byte) 0);
    }
  }

  @Override
  public void close() {
    nsvgDelete(image);
  }
}
