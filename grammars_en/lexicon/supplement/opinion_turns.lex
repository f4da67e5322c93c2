# Opinion turns.
little_wonder.that          formula      little wonder (theme:that|clause) ; no wonder (theme:that|clause) ; small wonder (theme:that|clause)
it_is_no_coincidence_that.opener adverb       it is no coincidence that:sentence cost=-1/0 ; it is no accident that:sentence cost=-1/0
it_is_no_secret_that.opener adverb       it is no secret that:sentence cost=-1/0
there_is_no_doubt_that.opener adverb       there is no doubt that:sentence cost=-1/0 ; there can be no doubt that:sentence cost=-1/0 ; there is little doubt that:sentence cost=-1/0
there_is_no_denying_that.opener adverb       there is no denying that:sentence cost=-1/0
there_is_little_evidence_that.opener adverb       there is little evidence that:sentence cost=-1/0
there_is_no_evidence_that.opener adverb       there is no evidence that:sentence cost=-1/0 ; there is no proof that:sentence cost=-1/0
there_is_no_sign_that.opener adverb       there is no sign that:sentence cost=-1/0 ; there is no indication that:sentence cost=-1/0
there_is_no_guarantee_that.opener adverb       there is no guarantee that:sentence cost=-1/0
there_is_every_reason_to_believe_that.opener adverb       there is every reason to believe that:sentence cost=-1/0
there_is_no_reason_to_believe_that.opener adverb       there is no reason to believe that:sentence cost=-1/0 ; there is no reason to think that:sentence cost=-1/0
there_is_a_growing_sense_that.opener adverb       there is a growing sense that:sentence cost=-1/0
this_is_not_to_say_that.opener adverb       this is not to say that:sentence cost=-1/0 ; that is not to say that:sentence cost=-1/0
suffice_it_to_say_that.opener adverb       suffice it to say that:sentence cost=-1/0
which_is_to_say_that.opener adverb       which is to say that:sentence cost=never/0
the_fact_remains_that.opener adverb       the fact remains that:sentence cost=never/0
it_should_be_noted_that.opener adverb       it should be noted that:sentence cost=never/0
it_should_be_remembered_that.opener adverb       it should be remembered that:sentence cost=-1/0 ; it should be recalled that:sentence cost=-1/0
it_is_as_if.opener          adverb       it is as if:sentence cost=-1/0 ; it is as though:sentence cost=-1/0
it_seems_that.opener        adverb       it seems that:sentence cost=never/0
it_follows_that.opener      adverb       it follows that:sentence cost=never/0
the_truth_is_that.opener    adverb       the truth is that:sentence cost=never/0
the_trouble_is_that.opener  adverb       the trouble is that:sentence cost=never/0
the_bottom_line_is_that.opener adverb       the bottom line is that:sentence cost=-1/0
the_upshot_is_that.opener   adverb       the upshot is that:sentence cost=-1/0
it_must_be_said_that.opener adverb       it must be said that:sentence cost=never/0
it_must_be_acknowledged_that.opener adverb       it must be acknowledged that:sentence cost=-1/0
let_us_not_forget_that.opener adverb       let us not forget that:sentence cost=-1/0 ; let's not forget that:sentence cost=-1/0
keep.ne_cesser              verb         keep (agent theme:ing) cost=never/0
be_sure.ne_pas_manquer      verb         be sure (agent theme:to+inf) cost=never/0
be_quick.ne_pas_tarder      verb         be quick (agent theme:to+inf) cost=never/0
have_no_choice.autre_choix  verb         have no choice but (agent theme:to+inf) cost=-1/0 ; have little choice but (agent theme:to+inf) cost=-1/1 ; have no option but (agent theme:to+inf) cost=-1/1 ; have no alternative but (agent theme:to+inf) cost=-1/1
have_yet.pas_encore         verb         have yet (agent theme:to+inf) cost=-2/0
be_outdone.en_reste         verb         lag behind (agent) cost=never/0
be_out_of_the_question.pas_question verb         be out of the question (-:it theme:to+inf|that) cost=never/0
be_need.y_avoir_lieu        verb         be necessary (-:it theme:to+inf) cost=never/0
be_unlikely.peu_de_chances  verb         be unlikely (agent theme:to+inf) cost=-1.5/0
only_time_will_tell.seul_avenir formula      only time will tell
so_far_so_good.jusqu_ici    formula      so far, so good
nothing_could_be_further_from_the_truth.rien_n formula      nothing could be further from the truth
make_no_mistake.ne_nous     formula      make no mistake cost=8/0
far_from_it.loin            formula      far from it cost=8/0
so_much_for_that.voila_qui  formula      so much for that
the_jury_is_still_out.question_n formula      the jury is still out
the_ball_is_in_their_court.balle_est formula      the ball is in their court
enough_is_enough.trop_c     formula      enough is enough cost=8/0
time_is_running_out.temps_presse formula      time is running out ; the clock is ticking
the_die_is_cast.sont_jetes  formula      the die is cast
the_damage_is_done.mal_est  formula      the damage is done ; the damage has been done
the_list_goes_on.liste_est  formula      the list goes on
the_devil_is_in_the_details.diable_est formula      the devil is in the details ; the devil is in the detail
prevention_is_better_than_cure.mieux_vaut formula      prevention is better than cure
the_end_justifies_the_means.fin_justifie formula      the end justifies the means
there_is_no_smoke_without_fire.il_n formula      there is no smoke without fire
the_facts_speak_for_themselves.faits_parlent formula      the facts speak for themselves
the_figures_speak_for_themselves.chiffres_parlent formula      the figures speak for themselves
all_is_not_lost.tout_n      formula      all is not lost
therein_lies_the_rub.c_est  formula      therein lies the rub ; there's the rub
easier_said_than_done.plus_facile adjective    easier said than done[predicative heavy]
misplaced.infonde           adjective    misplaced:participial cost=-1.5/0
sold_out.complet            adjective    sold out cost=8/0
in_a_life_threatening_condition.entre_vie adjective    in a life-threatening condition[predicative heavy]
of_unknown_origin.origine_inconnue adjective    of unknown origin[predicative heavy]
heavily_favored.donne_favori adjective    heavily favored:participial
on_all_counts.tous_chefs    adverb       on all counts:manner
to_life_in_prison.prison_vie adverb       to life in prison:manner ; to life imprisonment:manner
at_home.sur_sa              adverb       at home:place cost=8/0
in_france.dans_hexagone     adverb       in France:place
at_half_time.pause          adverb       at half-time:time cost=8/0
at_this_difficult_time.ces_moments adverb       at this difficult time:time
in_the_last_quarter.dernier_trimestre adverb       in the last quarter:time
pay_for_itself.autofinancer verb         pay for itself (agent) cost=-1.5/0
pay_for_themselves.autofinancer verb         pay for themselves (agent)
take_time.falloir_temps     verb         take time (-:it theme:to+inf) cost=-1.5/0
take_years.falloir_annees   verb         take years (-:it theme:to+inf) cost=-1.5/0
take_months.falloir_mois    verb         take months (-:it theme:to+inf)
take_decades.falloir_decennies verb         take decades (-:it theme:to+inf)
be_wrong.etre_errone        verb         be wrong (-:it theme:to+inf) cost=-1.5/0
blame.tenir_pour            verb         blame (agent theme goal:for) cost=-1.5/0
charge.inculper             verb         charge (agent theme goal:with) cost=-1.5/0
sentence.condamner_2        verb         sentence (agent theme goal:to) cost=-1.5/0
be_due_in_court.devoir_comparaitre verb         be due in court (agent) ; be due to appear in court (agent)
attend_the_scene.intervenir_sur verb         attend the scene (agent)
be_available_for_comment.etre_joignable verb         be available for comment (agent) ; be reached for comment (agent)
warn.mettre_garde           verb         warn (agent theme:of) cost=-1.5/0
take_to_twitter.exprimer_sur verb         take to Twitter (agent theme:to+inf)
take_to_social_media.exprimer_sur verb         take to social media (agent theme:to+inf)
give_it_everything.donner_tout verb         give it everything (agent) ; give one's all (agent)
move_up.remonter            verb         move up (agent theme:to) cost=-1.5/0
sour.degrader               verb         sour (agent) cost=-1.5/0
suggest_otherwise.suggerer_contraire verb         suggest otherwise (agent)
think_otherwise.penser_contraire verb         think otherwise (agent)
say_otherwise.affirmer_contraire verb         say otherwise (agent) ; claim otherwise (agent)
prove_otherwise.prouver_contraire verb         prove otherwise (agent)
decide_otherwise.decider_autrement verb         decide otherwise (agent)
pretend_otherwise.pretendre_contraire verb         pretend otherwise (agent)
stand_on_one_s_own_feet.voler_ses verb         stand on one's own feet (agent) ; stand on one's own two feet (agent)
get_richer.enrichir         verb         get richer (agent)
get_poorer.appauvrir        verb         get poorer (agent)
claim_lives.faire_victimes  verb         claim lives (agent)
cause_casualties.faire_victime verb         cause casualties (agent) cost=8/0
go_on_strike.mettre_greve   verb         go on strike (agent theme:over) cost=-1.5/0
vote.prononcer              verb         vote (agent theme:on?) cost=8/0
come_out.prononcer          verb         come out (agent theme:for)
come_out.prononcer_2        verb         come out (agent theme:against)
call.appeler_ses            verb         call (agent theme:for) cost=8/0
be_worth_the_effort.valoir_chandelle verb         be worth the effort (agent)
be_held_to_a_draw.conceder_nul verb         be held to a draw (agent)
score_twice.inscrire_double verb         score twice (agent)
score_a_hat_trick.inscrire_triple verb         score a hat-trick (agent)
look_back.revenir           verb         look back (agent theme:on) cost=8/0
go_back.revenir             verb         go back (agent theme:on) cost=8/0
agree.convenir              verb         agree (agent theme:to+inf|on|that) cost=8/0
put_an_end.finir            verb         put an end (agent theme:to) cost=8/0
admit_the_charges.reconnaitre_faits verb         admit the charges (agent)
deny_the_charges.nier_faits verb         deny the charges (agent)
suspect_foul_play.privilegier_piste verb         suspect foul play (agent)
take_long_to_come.faire_attendre verb         take long to come (agent)
the_gloves_are_off.torchon_brule formula      the gloves are off
the_suspense_continues.suspense_reste formula      the suspense continues
the_question_remains_open.question_reste formula      the question remains open
people_are_starting_to_talk.langues_delient formula      people are starting to talk
the_numbers_do_not_add_up.compte_n formula      the numbers do not add up
nothing_is_decided_yet.rien_n formula      nothing is decided yet
the_net_is_closing.etau_resserre formula      the net is closing
the_tide_is_turning.vent_tourne formula      the tide is turning
the_stakes_are_high.enjeu_est formula      the stakes are high
there_is_an_urgent_need.il_y formula      there is an urgent need
do_so.le_faire              verb         do so (agent) cost=-1.5/0
force_majeure.event         noun         force majeure:mass
remains_to_be_seen.reste    formula      it remains to be seen (theme:wh) cost=4/0
do_the_shopping.own         verb         do one's shopping (agent)
