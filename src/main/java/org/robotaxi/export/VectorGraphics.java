package org.robotaxi.export;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.AttributedCharacterIterator;
import java.util.Objects;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/** Turns Java 2D drawing into the marks of a {@link Canvas}, leaving out whatever lies outside the clip. */
final class VectorGraphics extends AbstractGraphics2D {
    private final Output output;

    /** What a graphics shares with its copies. */
    private static final class Output {
        final Canvas canvas;
        final Graphics2D ruler = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

        /** The context keeps its clip as one object until it is changed. */
        @Nullable
        Object clip;

        @Nullable
        Rectangle2D clipBounds;

        Output(Canvas canvas) {
            this.canvas = canvas;
            ruler.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        }
    }

    private interface Mark {
        void make(Canvas canvas) throws IOException;
    }

    private static final class Context extends GraphicContext {
        Context() {}

        Context(GraphicContext from, @Nullable Shape deviceClip) {
            super(from.getTransform());
            transform = from.getTransform();
            clip = deviceClip;
            setColor(from.getColor());
            setStroke(from.getStroke());
            setFont(from.getFont());
            setComposite(from.getComposite());
            setRenderingHints(from.getRenderingHints());
        }

        @Nullable
        Shape deviceClip() {
            return clip;
        }

        @Override
        public FontRenderContext getFontRenderContext() {
            return Pen.MEASURE;
        }
    }

    VectorGraphics(Canvas canvas) {
        this(new Output(canvas), new Context());
    }

    private VectorGraphics(Output output, Context context) {
        super(false);
        this.output = output;
        gc = context;
    }

    @Override
    public Graphics create() {
        return new VectorGraphics(output, new Context(gc, ((Context) gc).deviceClip()));
    }

    @Override
    public void draw(Shape shape) {
        if (getStroke() instanceof BasicStroke pen && pen.getDashArray() == null) {
            float width = (float)
                    (pen.getLineWidth() * Math.sqrt(Math.abs(getTransform().getDeterminant())));
            Shape placed = getTransform().createTransformedShape(shape);
            BasicStroke scaled = new BasicStroke(width, pen.getEndCap(), pen.getLineJoin());
            mark(placed, width, canvas -> canvas.stroke(placed, ink(), scaled));
        } else {
            fill(getStroke().createStrokedShape(shape));
        }
    }

    @Override
    public void fill(Shape shape) {
        Shape placed = getTransform().createTransformedShape(shape);
        mark(placed, 0, canvas -> canvas.fill(placed, ink()));
    }

    @Override
    public void drawString(String text, float x, float y) {
        String clean = Pen.printable(text);
        if (!clean.isBlank()) {
            AffineTransform place = getTransform();
            place.translate(x, y);
            Font font = Pen.able(getFont(), clean);
            Shape box = place.createTransformedShape(font.getStringBounds(clean, Pen.MEASURE));
            mark(box, 0, canvas -> canvas.text(clean, font, ink(), place));
        }
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        fill(new TextLayout(text, Pen.MEASURE).getOutline(AffineTransform.getTranslateInstance(x, y)));
    }

    @Override
    public boolean drawImage(Image image, AffineTransform transform, @Nullable ImageObserver observer) {
        BufferedImage pixels =
                new BufferedImage(image.getWidth(observer), image.getHeight(observer), BufferedImage.TYPE_INT_ARGB);
        Graphics2D copy = pixels.createGraphics();
        copy.drawImage(image, 0, 0, observer);
        copy.dispose();
        AffineTransform place = getTransform();
        place.concatenate(transform);
        Shape box = place.createTransformedShape(pixels.getRaster().getBounds());
        mark(box, 0, canvas -> canvas.image(pixels, opacity(), place));
        return true;
    }

    @Override
    public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
        return drawImage(image, AffineTransform.getTranslateInstance(x, y), observer);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
        double across = (double) width / image.getWidth(observer);
        double down = (double) height / image.getHeight(observer);
        return drawImage(image, new AffineTransform(across, 0, 0, down, x, y), observer);
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        var model = image.getColorModel();
        drawImage(new BufferedImage(model, image.copyData(null), model.isAlphaPremultiplied(), null), transform, null);
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        drawRenderedImage(image.createDefaultRendering(), transform);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return output.ruler.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return output.ruler.getDeviceConfiguration();
    }

    @Override
    public void setXORMode(Color colour) {
        throw new UnsupportedOperationException("A drawing has no pixels to invert");
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int right, int down) {
        throw new UnsupportedOperationException("A drawing has no pixels to copy");
    }

    @Override
    public void dispose() {}

    private double opacity() {
        return getComposite() instanceof AlphaComposite blend ? blend.getAlpha() : 1;
    }

    private Color ink() {
        Color colour = getColor();
        return new Color(
                colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(colour.getAlpha() * opacity()));
    }

    private void mark(Shape extent, double margin, Mark mark) {
        try {
            Shape clip = ((Context) gc).deviceClip();
            if (!Objects.equals(clip, output.clip)) {
                output.clip = clip;
                output.clipBounds = clip == null ? null : clip.getBounds2D();
                output.canvas.clip(clip);
            }
            Rectangle2D box = extent.getBounds2D();
            Rectangle2D visible = output.clipBounds;
            if (!extent.getPathIterator(null).isDone()
                    && (visible == null
                            || visible.intersects(
                                    box.getX() - margin,
                                    box.getY() - margin,
                                    box.getWidth() + 2 * margin,
                                    box.getHeight() + 2 * margin))) {
                mark.make(output.canvas);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
