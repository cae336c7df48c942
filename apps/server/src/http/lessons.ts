import type { FastifyInstance } from 'fastify';
import type { LessonLibrary } from '../lesson-library.ts';

export function serveLessons(app: FastifyInstance, { list, views }: LessonLibrary): void {
  app.get('/api/lessons', (_request, reply) => reply.header('cache-control', 'no-store').send(list));
  app.get<{ Params: { id: string } }>('/api/lessons/:id', ({ params }, reply) => {
    const lesson = views.get(params.id.toLowerCase());
    reply.header('cache-control', 'no-store');
    return lesson ? reply.send(lesson) : reply.code(404).send({ error: 'noSuchLesson' });
  });
}
