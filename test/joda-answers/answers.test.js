import { testRecordedAnswers } from "./ask.js";

testRecordedAnswers("joda-answers.tsv.gz");
