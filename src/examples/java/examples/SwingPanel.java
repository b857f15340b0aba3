package examples;

import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/**
 * A Swing panel that draws frames with Java2D and no OpenGL. With a file name as its argument, it
 * saves one and ends.
 */
public final class SwingPanel extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient Projector projector =
      new Projector(Scene.of(Recipe.endless().withSeed(3).build(), Theme.builtIn("alpine"), 3));
  private final transient Camera camera = new Camera().distance(420);
  private final transient FramePainter painter = new FramePainter();

  @Override
  protected void paintComponent(Graphics g) {
    painter.paint(
        (Graphics2D) g, projector.project(camera, new Conditions(), getWidth(), getHeight()));
  }

  public static void main(String[] args) throws IOException {
    SwingPanel panel = new SwingPanel();
    if (args.length > 0) {
      BufferedImage image = new BufferedImage(960, 540, BufferedImage.TYPE_INT_RGB);
      panel.setSize(image.getWidth(), image.getHeight());
      panel.paint(image.createGraphics());
      ImageIO.write(image, "png", new File(args[0]));
      return;
    }
    SwingUtilities.invokeLater(
        () -> {
          JFrame window = new JFrame("Java2D");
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
