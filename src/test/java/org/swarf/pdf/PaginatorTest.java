package org.swarf.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaginatorTest {
    private final Paginator paginator = new Paginator(600);

    private List<List<PaintedBlock>> painted() throws IOException {
        List<List<PaintedBlock>> pages = new ArrayList<>();
        try (PdfDocument pdf = new PdfDocument("Pages", PdfDocument.Size.A4)) {
            pdf.add("", paginator.pages(), paginator.height(), (page, blocks) -> {
                pages.add(blocks);
                return PageBlock.space(0);
            });
        }
        return pages;
    }

    private static List<PageBlock> rows() {
        return List.of(
                PageBlock.space(290).labelled("first"), PageBlock.space(290).labelled("second"));
    }

    @Test
    void blocksMoveToTheNextPageTogether() throws IOException {
        paginator.add(PageBlock.space(100));
        paginator.keepTogether(rows());
        assertThat(painted()).map(List::size).containsExactly(0, 2);
    }

    @Test
    void aHeadingIsNotLeftAloneOnItsPage() throws IOException {
        paginator.addHeading(PageBlock.space(100));
        paginator.gap(10);
        paginator.keepTogether(rows());
        assertThat(painted())
                .containsExactly(
                        List.of(new PaintedBlock("first", 56, 166, 290, 1)),
                        List.of(new PaintedBlock("second", 56, 56, 290, 1)));
    }

    @Test
    void aBlockThatIsTallerThanAPageIsScaledDownAndReportsWhereItIs() throws IOException {
        paginator.add(PageBlock.row(PageBlock.space(200).labelled("box").at(100, 1000)));
        assertThat(painted()).containsExactly(List.of(new PaintedBlock("box", 106, 556, 100, 0.5)));
    }
}
