CREATE TYPE "public"."vote" AS ENUM('up', 'down');--> statement-breakpoint
CREATE TABLE "answers" (
	"id" text PRIMARY KEY NOT NULL,
	"position" bigint GENERATED ALWAYS AS IDENTITY (sequence name "answers_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"created_at" timestamp with time zone NOT NULL,
	"body" text NOT NULL,
	CONSTRAINT "answers_position_unique" UNIQUE("position")
);
--> statement-breakpoint
CREATE TABLE "feedback" (
	"answer_id" text NOT NULL,
	"voter" text NOT NULL,
	"vote" "vote" NOT NULL,
	"correction" text,
	"comment" text,
	"updated_at" timestamp with time zone NOT NULL,
	CONSTRAINT "feedback_answer_id_voter_pk" PRIMARY KEY("answer_id","voter")
);
--> statement-breakpoint
ALTER TABLE "feedback" ADD CONSTRAINT "feedback_answer_id_answers_id_fk" FOREIGN KEY ("answer_id") REFERENCES "public"."answers"("id") ON DELETE cascade ON UPDATE no action;