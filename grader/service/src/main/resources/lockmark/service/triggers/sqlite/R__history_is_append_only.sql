CREATE TRIGGER IF NOT EXISTS history_is_not_updated BEFORE UPDATE ON history
BEGIN
  SELECT RAISE(ABORT, 'the history is only added to');
END;
CREATE TRIGGER IF NOT EXISTS history_is_not_deleted BEFORE DELETE ON history
BEGIN
  SELECT RAISE(ABORT, 'the history is only added to');
END;
