package org.swarf.pdf;

import java.util.ArrayList;
import java.util.List;

/** Distributes blocks over pages. */
public final class Paginator {
    private static final double ROUNDING = 1e-6;

    private final double height;
    private final List<List<PageBlock>> pages = new ArrayList<>();
    private double left;
    private boolean onlyHeadings = true;

    public Paginator(double height) {
        this.height = height;
    }

    /** The usable height of a whole page. */
    public double height() {
        return height;
    }

    /** The height that is still free on the present page. */
    public double left() {
        return left;
    }

    /** Whether the present page has nothing on it yet but headings and gaps. */
    public boolean hasOnlyHeadings() {
        return onlyHeadings;
    }

    /**
     * Adds blocks and keeps them on one page, unless together they are taller than a page, or moving them would leave a
     * page with only its heading.
     */
    public void keepTogether(List<PageBlock> blocks) {
        double needed = PageBlock.stack(blocks).height();
        if (needed > left + ROUNDING && needed <= height && !onlyHeadings) {
            newPage();
        }
        blocks.forEach(this::add);
    }

    public void add(PageBlock block) {
        addHeading(block);
        onlyHeadings = false;
    }

    /** Adds a block that should not be all that a page holds. */
    public void addHeading(PageBlock block) {
        if (pages.isEmpty() || (block.height() > left + ROUNDING && left < height)) {
            newPage();
        }
        List<PageBlock> page = pages.get(pages.size() - 1);
        PageBlock placed = (page.isEmpty() ? block.startingPage() : block).atMost(height);
        page.add(placed);
        left -= placed.height();
    }

    /** Adds space between blocks, cut short at the bottom of a page. */
    public void gap(double room) {
        if (!pages.isEmpty()) {
            addHeading(PageBlock.space(Math.max(0, Math.min(room, left))));
        }
    }

    /** Starts a new page. */
    public void newPage() {
        pages.add(new ArrayList<>());
        left = height;
        onlyHeadings = true;
    }

    public List<PageBlock> pages() {
        return pages.stream().map(PageBlock::stack).toList();
    }
}
