-- An uploaded file of scans. The files that were sent together share a batch. The server that is reading a file holds its claim.
CREATE TABLE scan_file (
    id            BIGINT PRIMARY KEY,
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    batch         BIGINT NOT NULL,
    name          VARCHAR NOT NULL,
    digest        VARCHAR NOT NULL,
    bytes         BIGINT NOT NULL,
    uploaded_by   BIGINT NOT NULL,
    uploaded_at   BIGINT NOT NULL,
    state         VARCHAR NOT NULL,
    pages         INTEGER NOT NULL,
    pages_read    INTEGER NOT NULL,
    claim         BIGINT NOT NULL,
    seen_at       BIGINT NOT NULL,
    tries         INTEGER NOT NULL,
    problem       VARCHAR NOT NULL
);
CREATE INDEX scan_file_state ON scan_file (state);

-- The file in Base64, until its pages have been read.
CREATE TABLE scan_file_piece (
    owner_id BIGINT NOT NULL,
    serial   INTEGER NOT NULL,
    content  VARCHAR NOT NULL,
    PRIMARY KEY (owner_id, serial)
);
ALTER TABLE scan_file_piece ADD FOREIGN KEY (owner_id) REFERENCES scan_file ON DELETE CASCADE;

-- One page of a file. It names its paper by the version code, so that it outlasts a paper that is discarded.
CREATE TABLE scan_page (
    id            BIGINT PRIMARY KEY,
    assessment_id BIGINT NOT NULL REFERENCES assessment ON DELETE CASCADE,
    file_id       BIGINT NOT NULL,
    place         INTEGER NOT NULL,
    kind          VARCHAR NOT NULL,
    code          VARCHAR NOT NULL,
    version       VARCHAR NOT NULL,
    page_number   INTEGER NOT NULL,
    bubbled_id    VARCHAR NOT NULL,
    note          VARCHAR NOT NULL,
    state         VARCHAR NOT NULL,
    seat_id       BIGINT REFERENCES seat ON DELETE CASCADE,
    by_hand       BOOLEAN NOT NULL,
    readings      VARCHAR NOT NULL,
    media_type    VARCHAR NOT NULL,
    bytes         INTEGER NOT NULL,
    UNIQUE (file_id, place)
);
ALTER TABLE scan_page ADD FOREIGN KEY (file_id) REFERENCES scan_file ON DELETE CASCADE;
CREATE INDEX scan_page_assessment ON scan_page (assessment_id, version);
CREATE INDEX scan_page_seat ON scan_page (seat_id);

-- The page's picture in Base64.
CREATE TABLE scan_page_piece (
    owner_id BIGINT NOT NULL,
    serial   INTEGER NOT NULL,
    content  VARCHAR NOT NULL,
    PRIMARY KEY (owner_id, serial)
);
ALTER TABLE scan_page_piece ADD FOREIGN KEY (owner_id) REFERENCES scan_page ON DELETE CASCADE;

-- When an exam's scans were last purged.
CREATE TABLE scan_purge (
    assessment_id BIGINT PRIMARY KEY REFERENCES assessment ON DELETE CASCADE,
    purged_at     BIGINT NOT NULL
);
