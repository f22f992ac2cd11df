-- A topic's lesson that a course reads in the week of that day. The day is counted from 1 January 1970.
CREATE TABLE reading (
    id        BIGINT PRIMARY KEY,
    course_id BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    epoch_day BIGINT NOT NULL,
    topic     VARCHAR NOT NULL,
    note      VARCHAR NOT NULL
);
CREATE INDEX reading_course ON reading (course_id);

-- A course's own order of topics. A course that has no row here follows the bank.
CREATE TABLE course_topic (
    course_id BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    topic     VARCHAR NOT NULL,
    place     INTEGER NOT NULL,
    hidden    BOOLEAN NOT NULL,
    PRIMARY KEY (course_id, topic)
);
