package org.robotaxi.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Writes a one-page PDF. Letters are drawn as outlines, which works for every script and for Inter, whose kind of font
 * file PDFBox cannot embed. Invisible text lies over them, so that Latin, Greek and Cyrillic can be searched and copied.
 */
final class PdfCanvas implements Canvas {
    /** The long side of A4. */
    private static final float LONG_SIDE_POINTS = 842;

    private static final double FLATNESS = 0.01;
    private static final String HIDDEN_FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final PDDocument document;
    private final PDPageContentStream page;
    private final PDType0Font hiddenFont;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();
    private @Nullable Color ink;
    private @Nullable BasicStroke pen;

    private PdfCanvas(PDDocument document, PDPageContentStream page) throws IOException {
        this.document = document;
        this.page = page;
        try (InputStream font = Objects.requireNonNull(PDDocument.class.getResourceAsStream(HIDDEN_FONT))) {
            hiddenFont = PDType0Font.load(document, font);
        }
    }

    static void write(Sheet sheet, OutputStream out) throws IOException {
        float scale = LONG_SIDE_POINTS / Math.max(sheet.width(), sheet.height());
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(scale * sheet.width(), scale * sheet.height()));
            document.addPage(page);
            document.getDocumentInformation().setTitle(Pen.printable(sheet.title()));
            document.getDocumentInformation().setCreator("Robotaxi Planner");
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(new Matrix(scale, 0, 0, -scale, 0, scale * sheet.height()));
                content.saveGraphicsState();
                SheetFile.paint(sheet, new VectorGraphics(new PdfCanvas(document, content)));
                content.restoreGraphicsState();
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
    }

    @Override
    public void clip(@Nullable Shape area) throws IOException {
        page.restoreGraphicsState();
        page.saveGraphicsState();
        ink = null;
        pen = null;
        if (area != null && !area.getBounds2D().isEmpty()) {
            path(area);
            page.clip();
        }
    }

    @Override
    public void fill(Shape shape, Color colour) throws IOException {
        use(colour);
        path(shape);
        if (shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) {
            page.fillEvenOdd();
        } else {
            page.fill();
        }
    }

    @Override
    public void stroke(Shape shape, Color colour, BasicStroke stroke) throws IOException {
        use(colour);
        if (!stroke.equals(pen)) {
            pen = stroke;
            page.setLineWidth(stroke.getLineWidth());
            page.setLineCapStyle(stroke.getEndCap());
            page.setLineJoinStyle(stroke.getLineJoin());
        }
        path(shape);
        page.stroke();
    }

    @Override
    public void text(String text, Font font, Color colour, AffineTransform place) throws IOException {
        TextLayout layout = new TextLayout(text, font, Pen.MEASURE);
        fill(place.createTransformedShape(layout.getOutline(null)), colour);

        StringBuilder known = new StringBuilder();
        var glyphs = hiddenFont.getCmapLookup();
        text.codePoints().forEach(letter -> known.appendCodePoint(glyphs.getGlyphId(letter) > 0 ? letter : ' '));
        float width = hiddenFont.getStringWidth(known.toString()) / 1000 * font.getSize2D();
        AffineTransform upright = new AffineTransform(place);
        upright.scale(width > 0 ? layout.getAdvance() / width : 1, -1);
        page.beginText();
        page.setRenderingMode(RenderingMode.NEITHER);
        page.setFont(hiddenFont, font.getSize2D());
        page.setTextMatrix(new Matrix(upright));
        page.showText(known.toString());
        page.endText();
    }

    @Override
    public void image(BufferedImage image, double opacity, AffineTransform place) throws IOException {
        use(new Color(0, 0, 0, (int) Math.round(255 * opacity)));
        AffineTransform unitSquare = new AffineTransform(place);
        unitSquare.translate(0, image.getHeight());
        unitSquare.scale(image.getWidth(), -image.getHeight());
        PDImageXObject stored = LosslessFactory.createFromImage(document, image);
        stored.setInterpolate(true);
        page.drawImage(stored, new Matrix(unitSquare));
    }

    private void use(Color colour) throws IOException {
        if (!colour.equals(ink)) {
            ink = colour;
            page.setStrokingColor(colour);
            page.setNonStrokingColor(colour);
            page.setGraphicsStateParameters(opacities.computeIfAbsent(colour.getAlpha(), alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(alpha / 255f);
                state.setNonStrokingAlphaConstant(alpha / 255f);
                return state;
            }));
        }
    }

    private void path(Shape shape) throws IOException {
        float[] xy = new float[6];
        for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            switch (path.currentSegment(xy)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(round(xy[0]), round(xy[1]));
                case PathIterator.SEG_CLOSE -> page.closePath();
                default -> page.lineTo(round(xy[0]), round(xy[1]));
            }
        }
    }

    /** Short numbers halve the file. */
    private static float round(float value) {
        return Math.round(value * 100.0) / 100f;
    }
}
