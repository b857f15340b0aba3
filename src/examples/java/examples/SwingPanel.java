package examples;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.ForkJoinPool;
import javax.imageio.ImageIO;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/**
 * A Swing panel that draws frames on the CPU, with no OpenGL. With a file name as its argument, it
 * saves two, side by side, and ends.
 */
public final class SwingPanel extends JPanel {
  private static final long serialVersionUID = 1L;

  /** A road of the host's own: along a cliff over the sea, and down to a fork. */
  private static final class CliffRoad implements Road {
    private static final double FORK_METRES = 1080;

    @Override
    public double heading(double distance) {
      double beyond = Math.max(0, Math.min(FORK_LENGTH, distance - FORK_METRES));
      return 0.25 * Math.sin(Math.PI * Math.min(distance, 900) / 300) - beyond / 500;
    }

    @Override
    public double height(double distance) {
      return 4 * Math.cos(Math.PI * Math.min(distance, 800) / 200) - 4;
    }

    @Override
    public double width(double distance) {
      return 16;
    }

    @Override
    public String land(double distance, Side side) {
      return side == Side.LEFT ? "drop" : "cliff";
    }

    @Override
    public double nextFork(double distance) {
      return distance <= FORK_METRES ? FORK_METRES : Double.POSITIVE_INFINITY;
    }
  }

  private final transient Projector projector =
      new Projector(Scene.of(new CliffRoad(), Theme.builtIn("coast"), 3).withLand());
  private final transient Camera camera = new Camera().exaggeration(2.5).height(6).offset(-5);
  private final transient CpuRenderer renderer =
      new CpuRenderer(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
  private final transient Conditions noon = new Conditions();
  private transient BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

  @Override
  protected void paintComponent(Graphics g) {
    if (image.getWidth() != getWidth() || image.getHeight() != getHeight()) {
      image = new BufferedImage(getWidth(), getHeight(), BufferedImage.TYPE_INT_RGB);
    }
    // The renderer draws straight into the image's own pixels.
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    renderer.render(projector.project(camera, noon, getWidth(), getHeight()), pixels);
    g.drawImage(image, 0, 0, null);
  }

  public static void main(String[] args) throws IOException {
    SwingPanel panel = new SwingPanel();
    if (args.length > 0) {
      BufferedImage image = new BufferedImage(960, 540, BufferedImage.TYPE_INT_RGB);
      Graphics g = image.createGraphics();
      panel.setSize(image.getWidth() / 2, image.getHeight());
      for (double distance : new double[] {95, 985}) {
        panel.camera.distance(distance);
        panel.paint(g.create(0, 0, panel.getWidth(), panel.getHeight()));
        g.translate(panel.getWidth(), 0);
      }
      ImageIO.write(image, "png", new File(args[0]));
      return;
    }
    SwingUtilities.invokeLater(
        () -> {
          JFrame window = new JFrame("Swing");
          panel.setPreferredSize(new Dimension(960, 540));
          window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
          window.add(panel);
          window.pack();
          window.setVisible(true);
          new Timer(
                  16,
                  tick -> {
                    panel.camera.distance(panel.camera.distance() + 0.6);
                    panel.repaint();
                  })
              .start();
        });
  }
}
