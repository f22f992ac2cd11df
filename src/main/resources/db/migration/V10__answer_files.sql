-- A page that a student has handed in: a photograph, or one page of a PDF, as a picture without its metadata. The text of an
-- answer names its pages. A page that was taken out of the answer stays, because the answer's history still names it.
CREATE TABLE answer_file (
    id          BIGINT PRIMARY KEY,
    item_id     BIGINT NOT NULL REFERENCES item ON DELETE CASCADE,
    course_id   BIGINT NOT NULL,
    digest      VARCHAR NOT NULL,
    media_type  VARCHAR NOT NULL,
    bytes       INTEGER NOT NULL,
    uploaded_at BIGINT NOT NULL,
    UNIQUE (item_id, digest)
);
CREATE INDEX answer_file_course ON answer_file (course_id, bytes);

-- The picture in Base64. It is cut into pieces, because backups and restores hold hundreds of rows at a time.
CREATE TABLE answer_file_piece (
    file_id BIGINT NOT NULL,
    serial  INTEGER NOT NULL,
    content VARCHAR NOT NULL,
    PRIMARY KEY (file_id, serial)
);
ALTER TABLE answer_file_piece ADD FOREIGN KEY (file_id) REFERENCES answer_file ON DELETE CASCADE;
