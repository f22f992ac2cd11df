package org.swarf.pdf;

import java.util.ArrayList;
import java.util.List;

/** Distributes blocks over pages. */
public final class Paginator {
    private final double height;
    private final List<List<PageBlock>> pages = new ArrayList<>();
    private double left;

    public Paginator(double height) {
        this.height = height;
    }

    /** The usable height of a whole page. */
    public double height() {
        return height;
    }

    /** Adds blocks and keeps them on one page, unless together they are taller than a page. */
    public void keepTogether(List<PageBlock> blocks) {
        double needed = PageBlock.stack(blocks).height();
        if (needed > left && needed <= height) {
            newPage();
        }
        blocks.forEach(this::add);
    }

    public void add(PageBlock block) {
        if (pages.isEmpty() || (block.height() > left + 1e-6 && left < height)) {
            newPage();
        }
        List<PageBlock> page = pages.get(pages.size() - 1);
        PageBlock placed = page.isEmpty() ? block.startingPage() : block;
        page.add(placed);
        left -= placed.height();
    }

    /** Adds space between blocks, cut short at the bottom of a page. */
    public void gap(double room) {
        if (!pages.isEmpty()) {
            add(PageBlock.space(Math.max(0, Math.min(room, left))));
        }
    }

    /** Starts a new page. */
    public void newPage() {
        pages.add(new ArrayList<>());
        left = height;
    }

    public List<PageBlock> pages() {
        return pages.stream().map(PageBlock::stack).toList();
    }
}
