-- The scanned pages on which an item's boxes, bubbles and working stand. The kind and the part are those of a region
-- of the page's layout. There is no reference to the scan, so that the loss of a page can be told from these rows.
CREATE TABLE cutout (
    item_id BIGINT NOT NULL REFERENCES item ON DELETE CASCADE,
    kind    VARCHAR NOT NULL,
    part    VARCHAR NOT NULL,
    page    INTEGER NOT NULL,
    scan_id BIGINT NOT NULL,
    PRIMARY KEY (item_id, kind, part, page)
);
