# Opinion turns.
little_wonder.that          formula      rien d'étonnant (theme:à+que) ; pas étonnant (theme:que+subj)
it_is_no_coincidence_that.opener adverb       ce n'est pas un hasard si:sentence cost=-1/0
it_is_no_secret_that.opener adverb       ce n'est un secret pour personne:sentence[mark=que] cost=-1/0
there_is_no_doubt_that.opener adverb       il ne fait aucun doute:sentence[mark=que] cost=-1/0 ; nul doute:sentence[mark=que] cost=-1/0 ; il ne fait pas de doute:sentence[mark=que] cost=-1/0 ; il ne fait guère de doute:sentence[mark=que] cost=-1/0
there_is_no_denying_that.opener adverb       on ne peut nier:sentence[mark=que] cost=-1/0 ; il est indéniable:sentence[mark=que] cost=-1/0
there_is_little_evidence_that.opener adverb       peu d'éléments indiquent:sentence[mark=que] cost=-1/0
there_is_no_evidence_that.opener adverb       rien ne prouve:sentence[mark=que] cost=-1/0
there_is_no_sign_that.opener adverb       rien n'indique:sentence[mark=que] cost=-1/0
there_is_no_guarantee_that.opener adverb       rien ne garantit:sentence[mark=que] cost=-1/0 ; rien ne dit:sentence[mark=que] cost=-1/0
there_is_every_reason_to_believe_that.opener adverb       tout porte à croire:sentence[mark=que] cost=-1/0 ; il y a tout lieu de croire:sentence[mark=que] cost=-1/0 ; tout laisse à penser:sentence[mark=que] cost=-1/0
there_is_no_reason_to_believe_that.opener adverb       rien ne permet de penser:sentence[mark=que] cost=-1/0 ; rien ne permet de croire:sentence[mark=que] cost=-1/0
there_is_a_growing_sense_that.opener adverb       on a de plus en plus le sentiment:sentence[mark=que] cost=-1/0
this_is_not_to_say_that.opener adverb       cela ne veut pas dire pour autant:sentence[mark=que] cost=-1/0 ; ce n'est pas pour dire:sentence[mark=que] cost=-1/0
suffice_it_to_say_that.opener adverb       disons simplement:sentence[mark=que] cost=-1/0 ; il suffit de dire:sentence[mark=que] cost=-1/0
which_is_to_say_that.opener adverb       autant dire:sentence[mark=que] cost=-1/0 ; c'est dire si:sentence cost=-1/0
the_fact_remains_that.opener adverb       il n'empêche:sentence[mark=que] cost=-1/0 ; n'empêche:sentence[mark=que] cost=-1/0 ; reste:sentence[mark=que] cost=1/0 ; il reste:sentence[mark=que] cost=1/0
it_should_be_noted_that.opener adverb       à noter:sentence[mark=que] cost=-1/0 ; notons:sentence[mark=que] cost=-1/0 ; signalons:sentence[mark=que] cost=-1/0 ; précisons:sentence[mark=que] cost=-1/0 ; soulignons:sentence[mark=que] cost=-1/0
it_should_be_remembered_that.opener adverb       rappelons:sentence[mark=que] cost=-1/0
it_is_as_if.opener          adverb       tout se passe comme si:sentence cost=-1/0
it_seems_that.opener        adverb       à croire:sentence[mark=que] cost=-1/0
it_follows_that.opener      adverb       il s'ensuit:sentence[mark=que] cost=-1/0
the_truth_is_that.opener    adverb       "la vérité, c'est":sentence[mark=que] cost=-1/0
the_trouble_is_that.opener  adverb       "le problème, c'est":sentence[mark=que] cost=-1/0 ; "l'ennui, c'est":sentence[mark=que] cost=-1/0
the_bottom_line_is_that.opener adverb       l'essentiel est:sentence[mark=que] cost=-1/0
the_upshot_is_that.opener   adverb       "le résultat, c'est":sentence[mark=que] cost=-1/0
it_must_be_said_that.opener adverb       il faut dire:sentence[mark=que] cost=-1/0 ; il faut bien dire:sentence[mark=que] cost=-1/0
it_must_be_acknowledged_that.opener adverb       force est de reconnaître:sentence[mark=que] cost=-1/0 ; force est d'admettre:sentence[mark=que] cost=-1/0 ; il faut bien reconnaître:sentence[mark=que] cost=-1/0
let_us_not_forget_that.opener adverb       n'oublions pas:sentence[mark=que] cost=-1/0
keep.ne_cesser              verb         cesser (agent theme:de+inf) cost=8/0
be_sure.ne_pas_manquer      verb         manquer (agent theme:de+inf) cost=8/0
be_quick.ne_pas_tarder      verb         tarder (agent theme:à+inf) cost=8/0
have_no_choice.autre_choix  verb         avoir d'autre choix que (agent theme:de+inf) cost=-1/0 ; avoir d'autre solution que (agent theme:de+inf) cost=-1/1
have_yet.pas_encore         verb         devoir encore (agent theme:inf) cost=never/0
be_outdone.en_reste         verb         être en reste (agent) cost=-1/0
be_out_of_the_question.pas_question verb         être question (-:il theme:de+inf|que+subj) cost=1/0
be_need.y_avoir_lieu        verb         avoir lieu:y (-:il theme:de+inf) cost=-1/0
be_unlikely.peu_de_chances  verb         avoir peu de chances (agent theme:de+inf)
only_time_will_tell.seul_avenir formula      seul l'avenir le dira
so_far_so_good.jusqu_ici    formula      jusqu'ici, tout va bien
nothing_could_be_further_from_the_truth.rien_n formula      rien n'est plus faux ; rien ne saurait être plus faux
make_no_mistake.ne_nous     formula      ne nous y trompons pas
far_from_it.loin            formula      loin de là cost=8/0 ; tant s'en faut
so_much_for_that.voila_qui  formula      voilà qui est réglé
the_jury_is_still_out.question_n formula      la question n'est pas encore tranchée
the_ball_is_in_their_court.balle_est formula      la balle est dans leur camp
enough_is_enough.trop_c     formula      trop c'est trop ; trop, c'est trop
time_is_running_out.temps_presse formula      le temps presse
the_die_is_cast.sont_jetes  formula      les dés sont jetés ; le sort en est jeté
the_damage_is_done.mal_est  formula      le mal est fait
the_list_goes_on.liste_est  formula      la liste est longue
the_devil_is_in_the_details.diable_est formula      le diable est dans les détails ; le diable se cache dans les détails
prevention_is_better_than_cure.mieux_vaut formula      mieux vaut prévenir que guérir cost=8/0
the_end_justifies_the_means.fin_justifie formula      la fin justifie les moyens
there_is_no_smoke_without_fire.il_n formula      il n'y a pas de fumée sans feu
the_facts_speak_for_themselves.faits_parlent formula      les faits parlent d'eux-mêmes
the_figures_speak_for_themselves.chiffres_parlent formula      les chiffres parlent d'eux-mêmes
all_is_not_lost.tout_n      formula      tout n'est pas perdu
therein_lies_the_rub.c_est  formula      c'est là que le bât blesse
easier_said_than_done.plus_facile adjective    plus facile* à dire qu'à faire
misplaced.infonde           adjective    infondé cost=8/0
sold_out.complet            adjective    complet
in_a_life_threatening_condition.entre_vie adjective    entre la vie et la mort:invariable
of_unknown_origin.origine_inconnue adjective    d'origine inconnue:invariable
heavily_favored.donne_favori adjective    donné* favori*
on_all_counts.tous_chefs    adverb       de tous les chefs d'accusation:manner
to_life_in_prison.prison_vie adverb       à la prison à vie:manner ; à la réclusion à perpétuité:manner
at_home.sur_sa              adverb       sur sa pelouse:place ; sur son terrain:place
in_france.dans_hexagone     adverb       dans l'Hexagone:place ; en métropole:place
at_half_time.pause          adverb       à la pause:time
at_this_difficult_time.ces_moments adverb       en ces moments difficiles:time ; en cette période difficile:time
in_the_last_quarter.dernier_trimestre adverb       au dernier trimestre:time
pay_for_itself.autofinancer verb         autofinancer:se (agent) cost=8/0
pay_for_themselves.autofinancer verb         autofinancer:se (agent)
take_time.falloir_temps     verb         falloir du temps (-:il theme:pour+inf) cost=8/0
take_years.falloir_annees   verb         falloir des années (-:il theme:pour+inf)
take_months.falloir_mois    verb         falloir des mois (-:il theme:pour+inf)
take_decades.falloir_decennies verb         falloir des décennies (-:il theme:pour+inf)
be_wrong.etre_errone        verb         être erroné (-:il theme:de+inf) cost=8/0
blame.tenir_pour            verb         tenir pour responsable (agent theme goal:de) cost=8/0
charge.inculper             verb         inculper (agent theme goal:de) cost=8/0
sentence.condamner_2        verb         condamner (agent theme goal:à) cost=8/0
be_due_in_court.devoir_comparaitre verb         devoir comparaître (agent)
attend_the_scene.intervenir_sur verb         intervenir sur les lieux:être (agent)
be_available_for_comment.etre_joignable verb         être joignable[agr=ms|fs] (agent) cost=8/0 ; être joignables[agr=mp|fp] (agent) cost=8/0
warn.mettre_garde           verb         mettre en garde (agent theme:contre) cost=8/0
take_to_twitter.exprimer_sur verb         exprimer sur Twitter:se (agent theme:pour+inf)
take_to_social_media.exprimer_sur verb         exprimer sur les réseaux sociaux:se (agent theme:pour+inf)
give_it_everything.donner_tout verb         donner tout (agent)
move_up.remonter            verb         remonter:être (agent theme:à) cost=8/0
sour.degrader               verb         dégrader:se (agent) cost=8/0
suggest_otherwise.suggerer_contraire verb         suggérer le contraire (agent)
think_otherwise.penser_contraire verb         penser le contraire (agent)
say_otherwise.affirmer_contraire verb         affirmer le contraire (agent)
prove_otherwise.prouver_contraire verb         prouver le contraire (agent)
decide_otherwise.decider_autrement verb         décider autrement:en (agent)
pretend_otherwise.pretendre_contraire verb         prétendre le contraire (agent)
stand_on_one_s_own_feet.voler_ses verb         voler de ses~ propres ailes (agent)
get_richer.enrichir         verb         enrichir:se (agent) cost=8/0
get_poorer.appauvrir        verb         appauvrir:se (agent) cost=8/0
claim_lives.faire_victimes  verb         faire des victimes (agent) cost=8/0
cause_casualties.faire_victime verb         faire de victime (agent) cost=-1.5/0 ; faire de victimes (agent)
go_on_strike.mettre_greve   verb         mettre en grève:se (agent theme:pour)
vote.prononcer              verb         prononcer:se (agent theme:sur?) cost=-1.5/0
come_out.prononcer          verb         prononcer:se (agent theme:pour) cost=-1.5/0
come_out.prononcer_2        verb         prononcer:se (agent theme:contre) cost=-1.5/0
call.appeler_ses            verb         appeler de ses~ vœux (agent theme)
be_worth_the_effort.valoir_chandelle verb         valoir la chandelle:en (agent)
be_held_to_a_draw.conceder_nul verb         concéder le nul (agent) ; concéder le match nul (agent)
score_twice.inscrire_double verb         inscrire un doublé (agent) ; signer un doublé (agent) ; marquer un doublé (agent)
score_a_hat_trick.inscrire_triple verb         inscrire un triplé (agent) ; signer un triplé (agent)
look_back.revenir           verb         revenir:être (agent theme:sur)
go_back.revenir             verb         revenir:être (agent theme:sur)
agree.convenir              verb         convenir:être (agent theme:de+inf|de|que)
put_an_end.finir            verb         finir:en (agent theme:avec) cost=-1.5/0
admit_the_charges.reconnaitre_faits verb         reconnaître les faits (agent)
deny_the_charges.nier_faits verb         nier les faits (agent) ; contester les faits (agent)
suspect_foul_play.privilegier_piste verb         privilégier la piste criminelle (agent)
take_long_to_come.faire_attendre verb         faire attendre:se_dative (agent) cost=-1.5/0
the_gloves_are_off.torchon_brule formula      le torchon brûle
the_suspense_continues.suspense_reste formula      le suspense reste entier
the_question_remains_open.question_reste formula      la question reste entière ; la question reste posée
people_are_starting_to_talk.langues_delient formula      les langues se délient
the_numbers_do_not_add_up.compte_n formula      le compte n'y est pas
nothing_is_decided_yet.rien_n formula      rien n'est joué ; rien n'est encore joué
the_net_is_closing.etau_resserre formula      l'étau se resserre
the_tide_is_turning.vent_tourne formula      le vent tourne
the_stakes_are_high.enjeu_est formula      l'enjeu est de taille
there_is_an_urgent_need.il_y formula      il y a urgence
do_so.le_faire              verb         faire:le (agent) cost=never/0
force_majeure.event         noun         force* majeure*:fem:mass
remains_to_be_seen.reste    formula      reste à savoir (theme:wh) cost=-2/0 ; reste à voir (theme:wh) cost=-2/1
do_the_shopping.own         verb         faire ses~ courses (agent)
