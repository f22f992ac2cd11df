-- The per cent of a box's marks that its method earns, or 0 for none. The working itself is stored with the answers.
ALTER TABLE assessment ADD COLUMN method_marks INTEGER DEFAULT 0 NOT NULL;
