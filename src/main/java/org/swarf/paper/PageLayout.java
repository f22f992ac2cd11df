package org.swarf.paper;

import java.util.List;

/**
 * Where things were printed on one page of a paper, and so where to look on its scan.
 *
 * @param pages how many pages its paper has
 */
public record PageLayout(PageId id, int pages, List<PageRegion> regions, List<BubbleField> fields) {}
