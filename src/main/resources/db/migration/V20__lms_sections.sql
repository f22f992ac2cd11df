-- The section here that a name in a class list or an LMS stands for. The last two columns are null for a name that stands
-- for none, as after its section is deleted. The course is repeated so that a deletion does not clear the key.
CREATE TABLE section_alias (
    course_id         BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    name              VARCHAR NOT NULL,
    section_course_id BIGINT,
    section           VARCHAR,
    PRIMARY KEY (course_id, name),
    FOREIGN KEY (section_course_id, section) REFERENCES course_section (course_id, name) ON DELETE SET NULL ON UPDATE CASCADE
);

-- The names of a student's sections, and the codes of their groups, as the LMS last gave them. Each is on a line of its own.
ALTER TABLE lti_member ADD COLUMN section_names VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE lti_member ADD COLUMN section_codes VARCHAR DEFAULT '' NOT NULL;

-- Whether an instructor of the LMS's course arrives as an instructor, and not as an assistant.
ALTER TABLE lti_context ADD COLUMN co_instructors BOOLEAN DEFAULT FALSE NOT NULL;

-- A removed seat that holds the work which did not count when two seats of its owner were merged.
CREATE TABLE set_aside_seat (
    seat_id  BIGINT PRIMARY KEY REFERENCES seat ON DELETE CASCADE,
    owner_id BIGINT NOT NULL REFERENCES seat ON DELETE CASCADE
);
CREATE INDEX set_aside_seat_owner ON set_aside_seat (owner_id);
