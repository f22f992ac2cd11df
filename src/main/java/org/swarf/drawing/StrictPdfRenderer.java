package org.swarf.drawing;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.OperatorName;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** Fails on a picture that it cannot decode. PDFBox would leave it out, which turns a scan into an empty page. */
public final class StrictPdfRenderer extends PDFRenderer {
    private final Function<IOException, RuntimeException> failure;

    public StrictPdfRenderer(PDDocument document, Function<IOException, RuntimeException> failure) {
        super(document);
        this.failure = failure;
    }

    public static boolean drawsPicture(Operator operator) {
        return List.of(OperatorName.DRAW_OBJECT, OperatorName.BEGIN_INLINE_IMAGE)
                .contains(operator.getName());
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
        return new PageDrawer(parameters) {
            @Override
            protected void operatorException(Operator operator, List<COSBase> operands, IOException cause)
                    throws IOException {
                if (drawsPicture(operator)) {
                    throw failure.apply(cause);
                }
                super.operatorException(operator, operands, cause);
            }
        };
    }
}
